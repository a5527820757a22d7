import type { ShownSentence } from '#corpus';
import { table } from '../../output.js';

/** A text may hold line breaks, and control characters that would act on the terminal. */
const printable = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ');

export function describeSentence({ number, text, units }: ShownSentence): string[] {
  const rows = units.map(({ text: surface, lemma, root, wordClass, form, feature, id, descr, known }) => [
    ...[`  ${printable(surface)}`, printable(lemma), printable(root), wordClass, form, feature, id ?? '-', descr],
    known ? '' : 'unknown',
  ]);
  const heading = ['  UNIT', 'LEMMA', 'ROOT', 'CLASS', 'FORM', 'FEATURE', 'ID', 'DESCR', ''];
  return [`${number}  ${printable(text)}`, ...table([heading, ...rows]), ''];
}

export function describeChoices({ units }: ShownSentence, texts: Record<string, string> = {}): string[] {
  const said = new Map(Object.entries(texts));
  return units
    .flatMap((unit) => [...(unit.parts ?? []), unit])
    .flatMap(({ text, choices = [] }) =>
      choices.flatMap(({ about, candidates }) => [
        `${printable(text)}: its ${about}`,
        ...candidates.flatMap(({ value, weight, rules }) => [
          `  ${value} ${weight.toFixed(2)}`,
          ...rules.map(
            (rule) => `    ${rule.weight.toFixed(2)} ${[rule.name, said.get(rule.name) ?? []].flat().join(': ')}`,
          ),
        ]),
      ]),
    );
}
