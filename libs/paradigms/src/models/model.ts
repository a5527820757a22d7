import { z } from 'zod';
import { line } from '#registry';

/** The names of the two kinds of document that make a grammar. */
export const MODEL_TYPE = 'model-type';
export const MODEL = 'model';

/** The temporary type: a lexeme that has it has no paradigm yet. It needs no declaring. */
export const TEMPORARY = 'T';

export const TypeCode = z
  .string()
  .regex(/^[\p{L}\p{N}._-]{1,20}$/u, 'must be up to 20 letters, digits, dots or hyphens');
export const ModelNumber = line(40);
/** Names a cell of a type's paradigms. For UniMorph data it is the set of tags. */
export const InflectionKey = line(200);
/** An apostrophe stands before the stressed vowel, two before a secondary stress; `\'` is an apostrophe. */
export const AccentedForm = line(500);
export const Restriction = z.string().regex(/^[A-Za-z]$/, 'must be one letter');

export const ModelType = z
  .strictObject({
    code: TypeCode,
    description: line(200).optional(),
    canonical: TypeCode.optional().describe('For a dependent type: the one whose inflections and models it uses.'),
    inflections: z
      .array(z.strictObject({ key: InflectionKey, description: line(300).optional() }))
      .max(2000)
      .default([])
      .describe('In display order.'),
    constraints: z
      .array(
        z.strictObject({ restriction: Restriction, inflection: InflectionKey, variant: z.int().min(0).optional() }),
      )
      .max(20_000)
      .default([])
      .describe('The forms that each restriction forbids: one variant, or all if none is given.'),
    participle: z
      .strictObject({ inflection: InflectionKey, type: TypeCode })
      .optional()
      .describe('For transitive verbs: the cell that is declined further, and the type whose models decline it.'),
  })
  .meta({ id: 'ModelType' });
export type ModelType = z.infer<typeof ModelType>;

export const Transform = z.strictObject({ from: z.string().max(500), to: z.string().max(500) });
export type Transform = z.infer<typeof Transform>;

export const UNKNOWN_SHIFT = 100;
export const NO_SHIFT = 101;

/** How one form is made from a base form. */
export const Derivation = z.strictObject({
  prefix: Transform.optional().describe('Replaces the start of the word.'),
  transforms: z.array(Transform).max(500).describe('From left to right; matched from the right.'),
  accentShift: z.int().min(1).max(NO_SHIFT).describe('The stressed vowel, from the right; 100 unknown; 101 unmoved.'),
  vowel: z.string().max(4).optional(),
  letterShift: z.int().min(0).optional().describe('For a stress that is not on a vowel: its letter, from the right.'),
});
export type Derivation = z.infer<typeof Derivation>;

export const Variant = Derivation.extend({
  form: AccentedForm.describe('Of the exponent.'),
  recommended: z.boolean(),
  listed: z.boolean().describe('Whether it is accepted in the word list.'),
});
export type Variant = z.infer<typeof Variant>;

export const Model = z
  .strictObject({
    type: TypeCode.describe('A canonical type.'),
    number: ModelNumber,
    description: line(300).optional(),
    exponent: AccentedForm,
    cells: z.array(z.strictObject({ inflection: InflectionKey, variants: z.array(Variant).min(1).max(50) })).max(2000),
    participleModel: ModelNumber.optional(),
  })
  .meta({ id: 'Model' });
export type Model = z.infer<typeof Model>;

export function modelKey({ type, number }: Pick<Model, 'type' | 'number'>): string {
  return `${type} ${number}`;
}
