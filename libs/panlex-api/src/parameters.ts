import { z } from 'zod';
import { tidy, unstorableCharacter } from '#core';
import { degrade } from '#lexicon';
import { Uid } from '#registry';
import { invalid, missing, unsupported } from './errors.js';
import { LIMITS } from './limits.js';

export type Parameters = Record<string, unknown>;

export function integer(min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER) {
  const digits = (value: unknown) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value);
  const bounded = z.int('must be a whole number').min(min, `must be at least ${min}`);
  return z.preprocess(digits, bounded.max(max, `must be at most ${max}`));
}

/** A lone value stands for a list of one. The length is checked first, so that a long list is refused at once. */
export function listOf<Item>(item: z.ZodType<Item>, most = LIMITS.listItems): z.ZodType<Item[]> {
  const list = z.array(z.unknown()).max(most, `may have up to ${most} items`).pipe(z.array(item));
  return z.preprocess((given): unknown => (Array.isArray(given) ? given : [given]), list);
}

export const Integer = integer();
export const Flag = z
  .literal([true, false, 1, 0, 'true', 'false', '1', '0'], 'must be true, false, 1 or 0')
  .transform((given) => ['true', '1'].includes(String(given)));
export const AnyText = z.string('must be a text');
export const Text = AnyText.overwrite(tidy).refine((text) => !unstorableCharacter(text), 'holds a control character');

export const Integers = listOf(Integer);
export const Texts = listOf(Text);
export const DegradedTexts = listOf(AnyText.transform(degrade));
export const Uids = listOf(Uid);
export const LanguageCodes = listOf(AnyText.regex(/^[a-z]{3}$/, 'must be three small letters, such as ron'));

export function check<Value>(name: string, given: unknown, schema: z.ZodType<Value>): Value {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw invalid(`${[name, ...(issue?.path ?? [])].join('.')}: ${issue?.message ?? 'is not valid'}`);
}

export function optional<Value>(parameters: Parameters, name: string, schema: z.ZodType<Value>): Value | undefined {
  return name in parameters ? check(name, parameters[name], schema) : undefined;
}

export function required<Value>(parameters: Parameters, name: string, schema: z.ZodType<Value>): Value {
  if (!(name in parameters)) throw missing(`The parameter ${name} is required.`);
  return check(name, parameters[name], schema);
}

export function hasAny(parameters: Parameters, names: string[]): boolean {
  return names.some((name) => name in parameters);
}

/** To ignore a name would be to answer another question than the one that was asked. */
export function refuseOthers(what: string, given: string[], known: string[], reasons: Record<string, string> = {}) {
  const other = given.find((name) => !known.includes(name));
  if (other !== undefined) throw unsupported(what, other, known, new Map(Object.entries(reasons)).get(other));
}
