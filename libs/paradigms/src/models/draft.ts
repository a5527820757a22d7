import { z } from 'zod';
import { quoted, warning, type Problem } from '#core';
import { derive, Grammar, hasAccent, hasStrayMark, learn } from '../engine/index.js';
import { AccentedForm, InflectionKey, Model, ModelType, Transform, Variant } from './model.js';

const MAX_LETTERS = 200_000;

const GivenVariant = z.union([
  AccentedForm,
  z.strictObject({ form: AccentedForm, recommended: z.boolean().optional(), listed: z.boolean().optional() }),
]);

/** An exponent and its forms, as an editor gives them. */
export const Exponent = z.strictObject({
  exponent: AccentedForm,
  forms: z
    .record(InflectionKey, z.union([GivenVariant, z.array(GivenVariant).min(1).max(50)]))
    .refine((forms) => Object.keys(forms).length <= 2000, 'may have up to 2,000 inflections')
    .refine((forms) => JSON.stringify(forms).length <= MAX_LETTERS, 'may have up to 200,000 characters')
    .meta({ maxProperties: 2000 })
    .describe('For each inflection, a form or its variants. Each is recommended and listed unless it says otherwise.'),
});
export type Exponent = z.infer<typeof Exponent>;

export const ModelDraft = Model.omit({ cells: true }).extend(Exponent.shape).meta({ id: 'ModelDraft' });
export type ModelDraft = z.infer<typeof ModelDraft>;

export const GrammarDraft = z
  .strictObject({
    types: z.array(ModelType).max(1000).default([]),
    models: z.array(ModelDraft).max(10_000).default([]),
  })
  .meta({ id: 'GrammarDraft' });
export type GrammarDraft = z.infer<typeof GrammarDraft>;

export const Trial = z
  .object({
    cells: z.array(
      z.object({
        inflection: z.string(),
        variants: z.array(
          Variant.extend({
            result: z.string().nullable().describe('The form of the sample word. Null if the model does not fit it.'),
            misfit: Transform.optional().describe('The transform that found nothing to replace.'),
          }),
        ),
      }),
    ),
  })
  .meta({ id: 'ModelTrial' });
export type Trial = z.infer<typeof Trial>;

export function learnCells({ exponent, forms }: Exponent): Model['cells'] {
  return Object.entries(forms).map(([inflection, given]) => ({
    inflection,
    variants: [given].flat().map((variant) => {
      const { form, recommended = true, listed = true } = typeof variant === 'string' ? { form: variant } : variant;
      return { form, recommended, listed, ...learn(exponent, form) };
    }),
  }));
}

/** Cells are kept in their type's order, so that giving them in another order changes nothing. */
export function learnModels({ types, models }: GrammarDraft, known: Grammar): Model[] {
  const grammar = new Grammar([...known.types, ...types]);
  return models.map(({ forms, ...model }) => {
    const rank = (inflection: string) => grammar.rank(model.type, inflection) ?? 0;
    const cells = learnCells({ exponent: model.exponent, forms });
    return { ...model, cells: cells.sort((a, b) => rank(a.inflection) - rank(b.inflection)) };
  });
}

export function tryOn(word: string, cells: Model['cells']): Trial {
  const tried = (variant: Variant) => {
    const result = derive(word, variant);
    return typeof result === 'string' ? { ...variant, result } : { ...variant, result: null, misfit: result.transform };
  };
  return { cells: cells.map(({ inflection, variants }) => ({ inflection, variants: variants.map(tried) })) };
}

export function strayMarkWarnings(forms: string[]): Problem[] {
  return forms
    .filter(hasStrayMark)
    .map((form) => warning('stray-accent', `${quoted(form)} stresses no letter. Write an apostrophe as \\'.`));
}

export function accentWarnings({ exponent, cells }: Model): Problem[] {
  const forms = cells.flatMap(({ variants }) => variants.map(({ form }) => form));
  const odd = forms.find((form) => hasAccent(form) !== hasAccent(exponent));
  const stray = strayMarkWarnings([exponent, ...forms]);
  if (odd === undefined) return stray;
  const message = `Only one of ${quoted(exponent)} and ${quoted(odd)} has an accent, so its shift is unknown. Mark both.`;
  return [...stray, warning('unknown-accent-shift', message)];
}
