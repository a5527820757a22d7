import { z } from 'zod';
import { line, Uid } from '#registry';
import { AccentedForm, InflectionKey, ModelNumber, TypeCode } from '../models/model.js';

/** The name of its kind of document. */
export const LEXEME = 'lexeme';

/** Names a lexeme among an approver's. Homonyms differ in their description. */
export const LexemeName = z.strictObject({
  variety: Uid,
  text: line(500).describe('Its expression: the form without accents.'),
  description: line(200).optional(),
});
export type LexemeName = z.infer<typeof LexemeName>;

export const LexemeModel = z.strictObject({
  type: TypeCode,
  number: ModelNumber,
  restrictions: z
    .string()
    .regex(/^[A-Za-z]{0,20}$/)
    .default(''),
  listed: z.boolean().default(false).describe('Whether its forms are in the word list.'),
});

/** The definitions of a meaning, by the meaning's ID or by its approver's own identifier for it. */
export const DefinitionLink = z.union([
  z.strictObject({ meaning: z.int().positive() }),
  z.strictObject({ approver: line(100), identifier: line(500) }),
]);

export const Lexeme = LexemeName.extend({
  form: AccentedForm,
  noAccent: z.boolean().default(false).describe('Whether it needs no accent.'),
  comment: line(2000).optional(),
  models: z.array(LexemeModel).min(1).max(20).describe('In display order.'),
  overrides: z
    .array(z.strictObject({ inflection: InflectionKey, forms: z.array(AccentedForm).max(50) }))
    .max(2000)
    .default([])
    .describe('Cells whose forms are given outright. With no forms, the cell is empty.'),
  definitions: z.array(DefinitionLink).max(5000).default([]),
}).meta({ id: 'Lexeme' });
export type Lexeme = z.infer<typeof Lexeme>;

export function lexemeKey({ variety, text, description }: LexemeName): string {
  return JSON.stringify([variety, text, description ?? '']);
}

export function lexemeTitle({ text, description }: LexemeName): string {
  return description === undefined ? text : `${text} (${description})`;
}
