import { findRelation } from './quel/plan.js';
import type { Question } from './quel/syntax.js';
import type { Schema } from './schema/schema.js';

/** A question about one relation, without QUEL. */
export interface PlainQuestion {
  relation: string;
  /** The value that each of these attributes must have. */
  where: Record<string, string>;
  retrieve?: string[];
}

/** Without `retrieve` it asks for every attribute, those that it was not given first. */
export function questionOf({ relation, where, retrieve }: PlainQuestion, schema: Schema): Question {
  const variable = { text: 'e' };
  const referenceTo = (text: string) => ({ variable, attribute: { text } });
  const isGiven = (names: string[]) => Number(names.some((name) => Object.hasOwn(where, name)));
  const all = findRelation(schema, { text: relation })
    .attributes.map(({ name, aliases }) => ({ name, given: isGiven([name, ...aliases]) }))
    .sort((a, b) => a.given - b.given);
  return {
    ranges: [{ variable, relation: { text: relation } }],
    targets: (retrieve ?? all.map(({ name }) => name)).map(referenceTo),
    where: {
      kind: 'and',
      operands: Object.entries(where).map(([name, text]) => ({
        kind: 'compare',
        comparison: '=',
        left: referenceTo(name),
        right: { literal: { text } },
      })),
    },
  };
}
