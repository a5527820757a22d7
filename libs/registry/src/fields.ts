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

/** Makes a file's own words fit for the ledger, where a user's would be refused: they cannot be asked to retype them. */
export function fitted(text: string | undefined, maxLength: number): string | undefined {
  const words = tidy((text ?? '').slice(0, 2 * maxLength).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')).split(' ');
  const kept = words.map((word) =>
    EMAIL_ADDRESS.test(word) || TOKEN.test(word) ? (/[,;]$/.exec(word)?.[0] ?? '') : word,
  );
  const line = tidy(kept.join(' ').replace(/ (?=[,;](?: |$))/g, ''));
  return line.length > maxLength ? `${line.slice(0, maxLength - 1).replace(/\p{Cs}$/u, '')}…` : line || undefined;
}
