import { groupBy } from '#core';
import type { Piece, Sentence } from './sentence.js';
import type { Span } from './spans.js';

/** For each token of a sentence that is not a number, what is unknown of it: nothing, all of it, or some parts. */
export function unknownWords(sentence: Sentence, known: Span[]): string[][] {
  const covered = new Set(wellFounded(sentence, known).flatMap(({ from, to }) => sentence.pieces.slice(from, to)));
  return [...groupBy(sentence.pieces, ({ token }) => token).values()]
    .filter((pieces) => !pieces.every(({ isNumber }) => isNumber))
    .map((pieces) => gapsIn(sentence.text, pieces, (piece) => piece.isNumber || covered.has(piece)));
}

/**
 * The lexicon may divide Japanese otherwise than the segmenter does, but a span that ends inside a word counts only if
 * others carry on from there. Else the particle た would be found in たばこ, and leave ばこ as the unknown word.
 */
function wellFounded({ pieces }: Sentence, known: Span[]): Span[] {
  const isInside = (boundary: number) => pieces[boundary]?.fused ?? false;
  // A large dictionary has every syllable as a word, and could spell anything out.
  const spans = known.filter(({ from, to }) => to - from > 1 || !isInside(from) || !isInside(to));
  const [reached, continued] = [new Set<number>(), new Set<number>()];
  const begins = ({ from }: Span) => !isInside(from) || reached.has(from);
  const ends = ({ to }: Span) => !isInside(to) || continued.has(to);
  for (const span of spans.sort((a, b) => a.from - b.from)) if (begins(span)) reached.add(span.to);
  for (const span of spans.reverse()) if (ends(span)) continued.add(span.from);
  return spans.filter((span) => begins(span) && ends(span));
}

function gapsIn(text: string, token: [Piece, ...Piece[]], isCovered: (piece: Piece) => boolean): string[] {
  const gaps: { start: number; end: number }[] = [];
  let open: (typeof gaps)[number] | undefined;
  for (const piece of token) {
    if (isCovered(piece)) open = undefined;
    else if (open) open.end = piece.end;
    else gaps.push((open = { start: piece.start, end: piece.end }));
  }
  const whole = { start: token[0].start, end: (token.at(-1) ?? token[0]).end };
  return gaps.map(({ start, end }) => {
    // An apostrophe belongs to the clitic, which is the shorter side: 's and l'.
    const isClitic = 2 * (end - start) < whole.end - whole.start;
    const takes = (at: number) =>
      Number(isClitic && at > whole.start && at < whole.end && /['’]/.test(text.charAt(at)));
    return text.slice(start - takes(start - 1), end + takes(end));
  });
}
