import { stringify, type Options } from 'csv-stringify/sync';
import { counted, groupBy, type Denotation, type MeaningContent, type VarietyText } from '#core';
import { LIMITS } from '../limits.js';
import type { Outline, Writer } from '../writer.js';
import { escapeExpression, escapeMetadata, escapeText, guardFormula } from './cells.js';

/** Quotes keep a cell whole for a program that takes semicolons or tabs for delimiters as well. */
const DIALECT: Options = { record_delimiter: '\r\n', quoted_match: /[;\t\r\n]/ };

export const csvWriter: Writer = {
  format: 'csv',
  mediaType: 'text/csv; charset=utf-8',
  extension: 'csv',

  losses(outline) {
    const losses = ['Meanings that are alike in everything and have no identifier become one when imported again.'];
    if (headingsOf(outline).length > LIMITS.columns) {
      losses.push(
        `With more than ${counted(LIMITS.columns, 'column')}, the file is too wide for Excel or to be imported.`,
      );
    }
    return losses;
  },

  async *write(meanings, outline) {
    const headings = headingsOf(outline);
    // Excel reads UTF-8 only after a byte-order mark.
    yield `\uFEFF${stringify([headings], DIALECT)}`;
    for await (const meaning of meanings) {
      const cells = cellsOf(meaning);
      yield stringify([headings.map((heading) => guardFormula(cells.get(heading) ?? ''))], DIALECT);
    }
  },
};

function headingsOf(outline: Outline): string[] {
  return [
    ...(outline.identifiers ? ['identifier'] : []),
    ...outline.denotations.flatMap((variety) => [
      variety,
      ...(outline.wordClasses.includes(variety) ? [`class:${variety}`] : []),
      ...(outline.metadata.includes(variety) ? [`metadata:${variety}`] : []),
    ]),
    ...outline.definitions.map((variety) => `definition:${variety}`),
    ...outline.domains.map((variety) => `domain:${variety}`),
  ];
}

/** By heading. */
function cellsOf({
  identifier = '',
  denotations,
  definitions = [],
  domains = [],
}: MeaningContent): Map<string, string> {
  const cells = new Map([['identifier', identifier]]);
  for (const [variety, synonyms] of groupBy(denotations, varietyOf)) {
    cells.set(variety, joinTexts(synonyms, escapeExpression));
    cells.set(`class:${variety}`, joinParts(synonyms.map(({ wordClasses = [] }) => wordClasses.join('; '))));
    cells.set(`metadata:${variety}`, joinParts(synonyms.map(metadataOf)));
  }
  for (const [variety, texts] of groupBy(definitions, varietyOf)) cells.set(`definition:${variety}`, joinTexts(texts));
  for (const [variety, texts] of groupBy(domains, varietyOf)) cells.set(`domain:${variety}`, joinTexts(texts));
  return cells;
}

function varietyOf({ variety }: VarietyText): string {
  return variety;
}

function joinTexts(texts: VarietyText[], escape = escapeText): string {
  return texts.map(({ text }) => escape(text)).join(' | ');
}

/** What holds for all the synonyms is said once. */
function joinParts(parts: string[]): string {
  return (new Set(parts).size === 1 ? parts.slice(0, 1) : parts).join(' | ').trim();
}

function metadataOf({ metadata = [] }: Denotation): string {
  return metadata.map(({ variable, value }) => `${escapeMetadata(variable)}=${escapeMetadata(value)}`).join('; ');
}
