import { z } from 'zod';
import { Label, line } from '#registry';
import { lexemeKey, LexemeName } from '../lexemes/lexeme.js';
import { MEDIA_TYPES } from './recognize.js';

export const MAX_TAGS = 500;

/** The lexeme may be any approver's. */
export const LexemeReference = LexemeName.extend({ approver: Label });
export type LexemeReference = z.infer<typeof LexemeReference>;

const Pixel = z.strictObject({ x: z.int().min(0), y: z.int().min(0) });

export const PictureTag = z.strictObject({
  label: line(200),
  lexeme: LexemeReference,
  labelAt: Pixel.describe('The centre of the label, in pixels from the top left corner.'),
  target: Pixel.describe('The spot that the tag points to.'),
});
export type PictureTag = z.infer<typeof PictureTag>;

export const Picture = z.strictObject({
  sha256: z.string().describe('Of its bytes. It names the picture among its approver’s.'),
  mediaType: z.enum(MEDIA_TYPES),
  width: z.int(),
  height: z.int(),
  lexeme: LexemeReference.describe('What it shows.'),
  revised: z.boolean().describe('Whether it is ready for display.'),
  tags: z.array(PictureTag),
});
export type Picture = z.infer<typeof Picture>;

/** A hash may be cut to this many digits, if that is enough to tell the picture. */
export const SHORT_HASH = 8;

export function describeLexeme({ text, description }: LexemeName): string {
  return description === undefined ? text : `${text} (${description})`;
}

/** Equal for two references to the same lexeme. */
export function nameOf(lexeme: LexemeReference): string {
  return lexemeKey(lexeme) + lexeme.approver;
}
