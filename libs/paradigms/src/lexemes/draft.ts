import { z } from 'zod';
import { line } from '#registry';
import { Lexeme } from './lexeme.js';

const { form, models, noAccent, description, comment, overrides, definitions, text } = Lexeme.shape;

/** A lexeme as an editor gives it. */
export const LexemeDraft = Lexeme.extend({
  variety: line(300).describe('Its UID, code or name.'),
  text: text.optional().describe('Its expression. If left out, the form without accents.'),
}).meta({ id: 'LexemeDraft' });
export type LexemeDraft = z.infer<typeof LexemeDraft>;

export const LexemePatch = z
  .strictObject({
    form,
    description: description.nullable(),
    noAccent: noAccent.unwrap(),
    comment: comment.nullable(),
    models,
    overrides: overrides.unwrap(),
    definitions: definitions.unwrap(),
  })
  .partial()
  .meta({
    id: 'LexemePatch',
    description: 'A field that is left out stays. Null clears one; a list is replaced whole.',
  });
export type LexemePatch = z.infer<typeof LexemePatch>;
