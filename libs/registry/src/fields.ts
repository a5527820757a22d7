import { z } from 'zod';
import { codePointName, tidy, unstorableCharacter } from '#core';

/** One line of a user's text, as it is stored. */
export function line(maxLength: number) {
  return z
    .string()
    .overwrite(tidy)
    .min(1, 'must not be empty')
    .max(maxLength)
    .check((context) => {
      const character = unstorableCharacter(context.value);
      if (character === undefined) return;
      context.issues.push({ code: 'custom', input: context.value, message: `holds ${codePointName(character)}` });
    });
}

export const Uid = z.string().regex(/^[a-z]{3}-\d{3}$/, 'must be a language code and three digits, such as ron-000');
