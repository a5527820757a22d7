import type { Passage, ShownSentence } from '#corpus';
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

const EXCERPT_LENGTH = 200;

/** How a passage begins or, if its text stayed the same, the units that are read differently. */
export function describePassage(before: object | null, after: object | null): string[] {
  const [was, is] = [before as Passage | null, after as Passage | null];
  if (!was || !is || was.original !== is.original) {
    const excerpt = (sign: string, passage: Passage | null) =>
      passage ? `  ${sign} ${printable(passage.original).slice(0, EXCERPT_LENGTH)}` : [];
    return [excerpt('-', was), excerpt('+', is)].flat();
  }
  const [old, now] = [readingsIn(was), readingsIn(is)];
  const only = (sign: string, own: typeof old, others: typeof old) =>
    [...own].filter(([key]) => !others.has(key)).map(([, { start, line }]) => ({ start, line: `  ${sign} ${line}` }));
  return [...only('-', old, now), ...only('+', now, old)].sort((a, b) => a.start - b.start).map(({ line }) => line);
}

function readingsIn({ original, firstSentence, readings, sentences }: Passage) {
  const all = sentences.flatMap(([, , units], index) =>
    units.map(([start, end, reading]) => {
      const [, , lemma, wordClass, form, , root, , , , known, feature] = readings[reading] ?? [];
      const traits = [`(${lemma}, root ${root})`, wordClass, form, feature, !known && 'unknown'].filter(Boolean);
      const text = printable([original.slice(start, end), ...traits].join(' '));
      return [`${start} ${text}`, { start, line: `sentence ${firstSentence + index}: ${text}` }] as const;
    }),
  );
  return new Map(all);
}
