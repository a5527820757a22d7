import type { Token, Unit } from '../encoding/units.js';

/** The tokens as they were written, with one space for any white space. */
export function spell(tokens: readonly Pick<Token, 'start' | 'end' | 'text'>[]): string {
  return tokens
    .map(({ text, start }, index) => (start > (tokens[index - 1]?.end ?? start) ? ` ${text}` : text))
    .join('');
}

/** One unit of these tokens, of which there is at least one. It is its own lemma and root, and has no affixes. */
export function merge(kind: Unit['kind'], parts: Token[], feature: string | null): Unit {
  const wordClass = kind === 'phrase' ? 'PROPN' : 'NUM';
  const head = parts.reduce((best, part) => (part.reading.wordClass === wordClass ? part : best));
  const features = feature === null ? [] : [feature];
  if (parts.length === 1) return { ...head, kind, feature, reading: { ...head.reading, features } };
  const text = spell(parts);
  const reading = { ...head.reading, text, lemma: text, root: text, prefix: null, ending: null, features, share: 1 };
  return { kind, start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0, text, reading, feature, parts };
}
