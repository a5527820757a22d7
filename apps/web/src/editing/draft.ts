import type { Schemas } from '../api/client';
import { FEATURES } from '../odl/reads';
import { varietyIn } from '../ui/pickers';

type Denotation = Schemas['Meaning']['denotations'][number];

/** A text with its language as it was typed. */
export interface Row {
  key: string;
  language: string;
  text: string;
}

export interface ExpressionRow extends Row, Pick<Denotation, 'wordClasses' | 'metadata'> {
  /** Its features, which are stored as metadata. One that is empty has not been chosen yet. */
  readings: string[];
}

/** All that the form holds. */
export interface Draft {
  approver: string | null;
  /** The revision of the meaning that it started from. */
  basis?: number;
  identifier: string;
  expressions: ExpressionRow[];
  definitions: Row[];
  domains: Row[];
  message: string;
}

export function newRow(language = '', text = ''): ExpressionRow {
  return { key: Math.random().toString(36).slice(2), language, text, wordClasses: [], metadata: [], readings: [] };
}

export function draftOf(meaning: Schemas['Meaning'], nameOf: (uid: string) => string): Draft {
  const rowOf = ({ variety, text }: { variety: string; text: string }) => newRow(nameOf(variety), text);
  return {
    approver: meaning.approver,
    basis: meaning.revision,
    identifier: meaning.identifier ?? '',
    expressions: meaning.denotations.map((each) => ({
      ...rowOf(each),
      wordClasses: each.wordClasses,
      metadata: each.metadata.filter(({ variable }) => variable !== FEATURES),
      readings: each.metadata.filter(({ variable }) => variable === FEATURES).map(({ value }) => value),
    })),
    definitions: meaning.definitions.map(rowOf),
    domains: meaning.domains.map(rowOf),
    message: '',
  };
}

/** Rows that were left empty are no part of it. */
export function contentOf({ identifier, expressions, definitions, domains }: Draft): Schemas['MeaningContent'] {
  const isFilled = ({ text }: Row) => text.trim() !== '';
  const textOf = ({ language, text }: Row) => ({ variety: varietyIn(language), text });
  return {
    identifier: identifier.trim() || null,
    denotations: expressions.filter(isFilled).map((row) => ({
      ...textOf(row),
      wordClasses: row.wordClasses,
      metadata: [
        ...row.metadata.filter(({ variable, value }) => (variable + value).trim() !== ''),
        ...row.readings.filter((value) => value.trim() !== '').map((value) => ({ variable: FEATURES, value })),
      ],
    })),
    definitions: definitions.filter(isFilled).map(textOf),
    domains: domains.filter(isFilled).map(textOf),
  };
}
