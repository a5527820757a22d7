import { INDIC_SCRIPTS, type IndicScript } from './indic-scripts.js';

type Step = [pattern: RegExp, replacement: string];

const ANY_INDIC = /[\u0900-\u0D7F]/;
const ANUSVARA = '02';
const VOCALIC_R_SIGN = '43';
const SCRIPTS = Object.values(INDIC_SCRIPTS).map(compile);

export function isIndic(text: string): boolean {
  return ANY_INDIC.test(text);
}

/** Degrades decomposed, lower-case text by the rules of its Indic script, if it has one. */
export function degradeIndic(text: string): string | undefined {
  if (!isIndic(text)) return undefined;
  const script = SCRIPTS.find(({ block }) => block.test(text));
  return script?.steps.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

function compile({ start, vocalicR, nasals, merges, marksKept }: IndicScript): { block: RegExp; steps: Step[] } {
  const spell = (offsets: string) =>
    offsets.replace(/([\dA-F]{2})\+?/g, (_, offset: string) => String.fromCodePoint(start + parseInt(offset, 16)));
  const anyOf = (offsets: string) => `(?:${spell(offsets).replace(/.-./g, '[$&]').replaceAll(',', '|')})`;
  const step = (pattern: string, offset: string): Step => [new RegExp(pattern, 'gu'), spell(offset)];

  const steps: Step[] = [];
  if (vocalicR) steps.push(step(anyOf(vocalicR), VOCALIC_R_SIGN));
  if (nasals) steps.push(step(`${anyOf(nasals.letters)}(?!${anyOf(nasals.vowelSigns)})`, ANUSVARA));
  for (const [, from = '', to = ''] of merges.matchAll(/(\S+)>(\S+)/g)) steps.push(step(anyOf(from), to));
  steps.push(step(`${anyOf(ANUSVARA)}{2,}`, ANUSVARA));
  steps.push(step(`(?!${anyOf(marksKept)})[^\\p{Ll}\\p{Lo}\\p{Nd}]`, ''));
  return { block: new RegExp(anyOf('00-7F'), 'u'), steps };
}
