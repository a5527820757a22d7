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

const EMAIL_ADDRESS = /[\p{L}\p{N}]@[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){0,8}\.\p{L}{2}/u;
const TOKEN = /lxl_[\w-]{43}/;

/** A line that the ledger will keep for ever, and that so must hold nothing which has to be erasable. */
export function permanentLine(maxLength: number) {
  return line(maxLength)
    .refine((text) => !EMAIL_ADDRESS.test(text), 'must not hold an e-mail address: the ledger could never erase it')
    .refine((text) => !TOKEN.test(text), 'must not hold a token');
}
