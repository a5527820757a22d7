import { descendants, textOf, type XmlElement } from '../xml/index.js';

/** A shared or inline string: its runs of rich text, without the readings that Excel keeps for Japanese. */
export function stringOf(element: XmlElement | undefined): string {
  const runs = descendants(element, 't', 'rPh').filter(({ name }) => name === 't');
  return runs.map((run) => unescapeUnits(textOf(run))).join('');
}

/** `_x000D_` is a code unit that XML could not hold, and `_x005F_` an underscore that begins no escape. */
export function unescapeUnits(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
