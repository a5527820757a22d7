import { z } from 'zod';
import { quoted, Refusal } from '#core';
import { Label, line } from '#registry';
import { LexemeReference, MAX_TAGS, nameOf, PictureTag, type Picture } from './picture.js';

/** A lexeme as a user names it. */
export const GivenLexeme = LexemeReference.extend({
  variety: line(300),
  approver: Label.optional().describe('The picture’s, if left out.'),
});
export type GivenLexeme = z.infer<typeof GivenLexeme>;

export const GivenTag = PictureTag.extend({ lexeme: GivenLexeme });
export type GivenTag = z.infer<typeof GivenTag>;

export const PictureChanges = z
  .strictObject({ lexeme: GivenLexeme, revised: z.boolean(), tags: z.array(GivenTag).max(MAX_TAGS) })
  .partial();
export type PictureChanges = z.infer<typeof PictureChanges>;

export type PictureEdit =
  | { action: 'change'; changes: PictureChanges }
  | { action: 'tag'; tag: GivenTag }
  | { action: 'untag'; label: string }
  | { action: 'retract' };

/** The picture as the edit leaves it, or null if it is retracted. */
export function edited(
  picture: Picture,
  edit: PictureEdit,
  lexemeOf: (given: GivenLexeme) => LexemeReference,
): Picture | null {
  const tagOf = (tag: GivenTag): PictureTag => ({ ...tag, lexeme: lexemeOf(tag.lexeme) });
  switch (edit.action) {
    case 'change': {
      const { lexeme = picture.lexeme, revised = picture.revised, tags = picture.tags } = edit.changes;
      return { ...picture, lexeme: lexemeOf(lexeme), revised, tags: tags.map(tagOf) };
    }
    case 'tag': {
      const tag = tagOf(edit.tag);
      return picture.tags.some((each) => isSameTag(each, tag)) ? picture : { ...picture, tags: [...picture.tags, tag] };
    }
    case 'untag': {
      const tags = picture.tags.filter(({ label }) => label !== edit.label);
      if (tags.length < picture.tags.length) return { ...picture, tags };
      throw new Refusal('not-found', 'unknown-tag', `The picture has no tag labelled ${quoted(edit.label)}.`);
    }
    case 'retract':
      return null;
  }
}

function isSameTag(a: PictureTag, b: PictureTag): boolean {
  const said = ({ label, lexeme, labelAt, target }: PictureTag) =>
    JSON.stringify([label, nameOf(lexeme), labelAt.x, labelAt.y, target.x, target.y]);
  return said(a) === said(b);
}
