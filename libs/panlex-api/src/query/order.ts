import { z } from 'zod';
import { quoted } from '#core';
import { invalid, unsupported } from '../errors.js';
import { AnyText, check, hasAny, listOf, optional, type Parameters } from '../parameters.js';
import { all, joined, some, sql, type Fragment } from './sql.js';
import type { Field, ResultType } from './type.js';

export interface Order {
  by: Fragment;
  /** What a row must meet to come after the page before. */
  conditions: Fragment[];
}

interface SortKey {
  name: string;
  value: Fragment;
  position: z.ZodType;
  descending: boolean;
}

export function orderOf(type: ResultType, fields: Record<string, Field>, parameters: Parameters): Order {
  const sort = optional(parameters, 'sort', listOf(AnyText, 20)) ?? ['id'];
  if (sort.includes('random')) {
    if (sort.length === 1 && !hasAny(parameters, ['offset', 'after'])) return { by: sql`random()`, conditions: [] };
    throw invalid('sort: random cannot go with another field, nor with offset or after.');
  }
  const keys = sort.map((item) => sortKey(item, type, fields));
  // Ties are broken by the key, or pages taken by offset could overlap.
  const ties = (type.key ?? ['id']).filter((name) => !keys.some((key) => key.name === name));
  const complete = [...keys, ...ties.map((name) => sortKey(name, type, fields))];
  const after = optional(parameters, 'after', listOf(z.unknown()));
  return {
    by: joined(complete.map(({ value, descending }) => (descending ? sql`${value} desc` : value))),
    conditions: after ? [following(keys, after)] : [],
  };
}

function sortKey(item: string, type: ResultType, fields: Record<string, Field>): SortKey {
  const name = item.replace(/ (asc|desc)$/i, '');
  if (!Object.hasOwn(fields, name) && Object.hasOwn(type.includes, name)) {
    throw invalid(`sort: to sort by ${quoted(name)}, name it in include too.`);
  }
  const keys = Object.entries(fields).flatMap(([name, { value, position }]) =>
    position ? [{ name, value, position, descending: / desc$/i.test(item) }] : [],
  );
  const key = keys.find((key) => key.name === name);
  if (key) return key;
  throw unsupported(
    'sort field',
    name,
    keys.map((key) => key.name),
  );
}

function following(keys: SortKey[], after: unknown[]): Fragment {
  if (after.length !== keys.length || after.some((value, at) => value === null && !isNullable(keys[at]))) {
    throw invalid(
      `after: give the last row's value for each field of sort, here ${keys.map(({ name }) => name).join(', ')}.`,
    );
  }
  const steps = keys.map((key, index) => {
    const last = check(`after.${index}`, after[index], key.position);
    return { same: sql`${key.value} is not distinct from ${typed(last)}`, later: beyond(key, last) };
  });
  return some(steps.map(({ later }, index) => all([...steps.slice(0, index).map(({ same }) => same), later])));
}

/** PostgreSQL sorts null after every value. */
function beyond(key: SortKey, last: unknown): Fragment {
  const { value, descending } = key;
  if (last === null) return descending ? sql`${value} is not null` : sql`false`;
  if (descending) return sql`${value} < ${typed(last)}`;
  return isNullable(key) ? sql`${value} > ${typed(last)} or ${value} is null` : sql`${value} > ${typed(last)}`;
}

function isNullable(key?: SortKey): boolean {
  return key?.position instanceof z.ZodNullable;
}

/** Left to itself, a number would take the type of its column, which may be too small for it. */
function typed(value: unknown): Fragment {
  return typeof value === 'number' ? sql`${value}::bigint` : sql`${value}`;
}
