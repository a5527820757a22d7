import { z } from 'zod';
import { assertionOf, kindOf, KINDS, type Fact } from '../meanings/facts.js';
import { assertedBy, retractedBy, type MeaningChange } from './change.js';

const GIST_DENOTATIONS = 4;

export const ShownAssertion = z
  .object({
    kind: z.enum(KINDS),
    variety: z.string().optional(),
    text: z.string().optional(),
    wordClass: z.string().optional(),
    variable: z.string().optional(),
    value: z.string().optional(),
  })
  .meta({ id: 'Assertion' });
export type ShownAssertion = z.infer<typeof ShownAssertion>;

export const MeaningDifference = z
  .object({
    subject: z.literal('meaning'),
    meaning: z.int().nullable().describe('Null for one that does not exist yet.'),
    approver: z.string(),
    gist: z
      .array(z.object({ variety: z.string(), text: z.string() }))
      .describe('A few of its expressions, by which to recognise it.'),
    retracted: z.array(ShownAssertion),
    asserted: z.array(ShownAssertion),
  })
  .meta({ id: 'MeaningDifference' });
export type MeaningDifference = z.infer<typeof MeaningDifference>;

export function showFact(fact: Fact): ShownAssertion {
  const { kind, value, ...others } = assertionOf(fact);
  const fields = Object.entries({ ...others, [kind === 'wordClass' ? kind : 'value']: value });
  return { kind, ...Object.fromEntries(fields.filter(([, text]) => text !== '')) };
}

/** A change as a lexicographer reads it. */
export function differenceIn(change: Omit<MeaningChange, 'place'>, approver: string): MeaningDifference {
  const facts = change.after.length > 0 ? change.after : change.before;
  const denotations = facts.filter((fact) => kindOf(fact) === 'denotation').slice(0, GIST_DENOTATIONS);
  return {
    subject: 'meaning',
    meaning: change.meaning,
    approver,
    gist: denotations.map(assertionOf).map(({ variety, text }) => ({ variety, text })),
    retracted: retractedBy(change).toReversed().map(showFact),
    asserted: assertedBy(change).map(showFact),
  };
}
