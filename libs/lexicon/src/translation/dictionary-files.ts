import { stringify, type Options } from 'csv-stringify/sync';
import type { MeaningContent, VarietyText } from '#core';
import type { Outline, Writer } from '#formats';
import type { Translation } from './translation.js';

export interface Pair {
  headword: VarietyText;
  translation: Translation;
}

/** Quotes keep a cell whole for a program that takes semicolons for delimiters as well. */
const DIALECT: Options = { record_delimiter: '\r\n', quoted_match: /;/, escape_formulas: true };
const HEADINGS = ['from', 'headword', 'to', 'translation', 'score', 'weight', 'approvers', 'pivots', 'paths'];

/** A row for each pair, to be sorted and sifted in a spreadsheet. */
export async function* scoreSheet(pairs: AsyncIterable<Pair>): AsyncGenerator<string> {
  // Excel reads UTF-8 only after a byte-order mark.
  yield `\uFEFF${stringify([HEADINGS], DIALECT)}`;
  for await (const { headword, translation } of pairs) {
    const { variety, text, score, weight, approvers, pivots = [], pathCount } = translation;
    const through = pivots.map((pivot) => `${pivot.variety}:${pivot.text}`).join(' | ');
    const row = [headword.variety, headword.text, variety, text, score, weight, approvers.join(' | '), through];
    yield stringify([[...row, pathCount]], DIALECT);
  }
}

/** A meaning for each pair: that two words translate a third does not make them synonyms. */
export function writePairs(writer: Writer, pairs: AsyncIterable<Pair>, outline: Outline) {
  async function* meanings(): AsyncGenerator<MeaningContent> {
    for await (const { headword, translation } of pairs) {
      const { variety, text, score, weight } = translation;
      const metadata = Object.entries({ score, weight }).flatMap(([variable, value]) =>
        value === undefined ? [] : { variable, value: String(value) },
      );
      yield { denotations: [headword, { variety, text, metadata }] };
    }
  }
  return writer.write({ [Symbol.asyncIterator]: meanings }, outline);
}
