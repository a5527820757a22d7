import type { z } from 'zod';
import { AnyText, check, Flag, Integer, type Parameters } from '../parameters.js';
import { sql, type Fragment } from './sql.js';

export type Row = Record<string, unknown>;

export interface Field {
  value: Fragment;
  /** What `after` takes for it. A field without this cannot be sorted by. */
  position?: z.ZodType;
  /** Finishes in JavaScript what SQL cannot. */
  finish?: (value: never) => unknown;
}

/** Each turns a parameter into a condition. */
export type Filters = Record<string, z.ZodType<Fragment>>;

/** One of PanLex's types of result. In its fields and filters, `r` is one of its rows. */
export interface ResultType {
  name: string;
  rows: Fragment;
  /** The fields that tell rows apart, if `id` alone does not. */
  key?: string[];
  fields: Record<string, Field>;
  includes: Record<string, Field>;
  filters: Filters;
  /** The filter on the degraded form of `r.text`, where that form is not stored. */
  degradedFilter?: string;
  /** The parameters that `rows` already obeys. */
  applied?: string[];
  /** The parameters and includes of PanLex that cannot be answered, each with the reason. */
  unsupported?: Record<string, string>;
  /** Whether there are few enough rows to list them all. */
  few?: boolean;
  /** The filter by which an item is found, if not by its ID. */
  namedBy?: string;
  /** What the type becomes when it is asked with these parameters. */
  adapt?: (parameters: Parameters) => ResultType;
}

const StoredText = AnyText.refine((text) => !text.includes('\0'), 'holds a control character');

export const integerField = (value: Fragment): Field => ({ value, position: Integer });
export const textField = (value: Fragment): Field => ({ value, position: StoredText });
export const flagField = (value: Fragment): Field => ({ value, position: Flag });
export const orNull = (field: Field): Field => ({ ...field, position: field.position?.nullable() });

export function anyOf(values: z.ZodType<unknown[]>, column: Fragment): z.ZodType<Fragment> {
  return values.transform((given) => sql`${column} = any(${given})`);
}

export function conditionsOf(filters: Filters, parameters: Parameters): Fragment[] {
  const given = Object.entries(filters).filter(([name]) => name in parameters);
  return given.map(([name, filter]) => check(name, parameters[name], filter));
}

export function because(reason: string, names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, reason]));
}
