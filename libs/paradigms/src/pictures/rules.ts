import { problem, quoted, type Problem } from '#core';
import { MAX_TAGS, type LexemeReference, type Picture } from './picture.js';

export function checkTags({ width, height, tags }: Picture): Problem[] {
  if (tags.length > MAX_TAGS) return [problem('too-many-tags', `A picture may have up to ${MAX_TAGS} tags.`)];
  return tags.flatMap(({ label, labelAt, target }) =>
    Object.entries({ label: labelAt, target })
      .filter(([, { x, y }]) => x >= width || y >= height)
      .map(([what, { x, y }]) => {
        const message = `The ${what} of the tag ${quoted(label)} is at ${x},${y}, outside the picture.`;
        return problem('tag-outside-picture', `${message} Its pixels run from 0,0 to ${width - 1},${height - 1}.`);
      }),
  );
}

export function lexemesIn({ lexeme, tags }: Picture): LexemeReference[] {
  return [lexeme, ...tags.map((tag) => tag.lexeme)];
}
