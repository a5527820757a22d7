import { MAX_LENGTHS, type VarietyUid } from '#core';
import type { Sentence } from './sentence.js';
import { spellingsOf } from './spellings.js';

/** The pieces of a sentence from one up to, but without, another. */
export interface Span {
  from: number;
  to: number;
}

/** Of some texts, those that begin something in the lexicon, each with whether it is known as it stands. */
export type LookUp = (texts: string[]) => Promise<Map<string, boolean>>;

/**
 * For each sentence, the spans that the lexicon knows. All spans grow together, a piece and one lookup at a time, for
 * as long as something in the lexicon begins with them.
 */
export async function knownSpans(sentences: Sentence[], variety: VarietyUid, lookUp: LookUp): Promise<Span[][]> {
  const searches = sentences.map((sentence) => ({ sentence, known: new Array<Span>() }));
  let growing = searches.flatMap((search) => search.sentence.pieces.map((_, from) => ({ search, from })));
  for (let length = 1; growing.length > 0; length++) {
    const sought = growing.map((each) => ({ each, texts: textsOf(each.search.sentence, each.from, length) }));
    const distinct = new Set(sought.flatMap(({ texts }) => texts));
    const spellings = new Map([...distinct].map((text) => [text, spellingsOf(text, variety)]));
    const found = await lookUp([...new Set([...spellings.values()].flat())]);
    growing = [];
    for (const { each, texts } of sought) {
      const answers = texts.flatMap((text) => spellings.get(text) ?? []).flatMap((text) => found.get(text) ?? []);
      if (answers.includes(true)) each.search.known.push({ from: each.from, to: each.from + length });
      if (answers.length > 0) growing.push(each);
    }
  }
  return searches.map(({ known }) => known);
}

/** A span without and with the marks beside it, which may be part of an expression: `'s`, `l'`, `-ul`, `Mr.` */
function textsOf({ text, pieces }: Sentence, from: number, length: number): string[] {
  const [first, last] = [pieces[from], pieces[from + length - 1]];
  if (!first || !last || last.end - first.start > MAX_LENGTHS.expression) return [];
  const starts = /['’\-‐‑=]/.test(text.charAt(first.start - 1)) ? [first.start, first.start - 1] : [first.start];
  const ends = /['’\-‐‑=.]/.test(text.charAt(last.end)) ? [last.end, last.end + 1] : [last.end];
  return starts.flatMap((start) => ends.map((end) => text.slice(start, end)));
}
