import { quoted } from '#core';
import { matchDate } from '../files/index.js';
import type { Table } from '../schemas/index.js';
import type { Field } from './joins.js';
import { translatePattern } from './patterns.js';
import type { Plan } from './plan.js';
import { refuse } from './refusals.js';
import type { Comparison, Condition, Literal } from './syntax.js';

/** Of all of a query's regular expressions, once translated. A \b takes about 8,000. */
const MAX_PATTERNS_LENGTH = 500_000;

export interface Window {
  revision: number;
  /** What `now` and `today` stand for. */
  now: string;
  /** The position in each joined table of the last row of the page before. */
  after?: string[];
  limit: number;
}

/** Gives `cells` and `positions`. Tables and columns go by their numbers, so no word of a user's is in the text. */
export function compileSelect(plan: Plan, rowsOf: (table: Table) => string, window: Window) {
  const values: unknown[] = [window.revision];
  const parameter = (value: unknown, type: string) => `$${values.push(value)}::${type}`;
  const cell = (prefix: 'v' | 't', { table, column }: Field) =>
    `r${plan.joins.findIndex((join) => join.table === table)}.${prefix}${table.columns.indexOf(column)}`;
  let room = MAX_PATTERNS_LENGTH;

  function test({ name, operator, literal }: Comparison): string {
    const value = cell('v', plan.fieldOf(name));
    if (literal.type === 'integer') return `${value} ${operator} ${parameter(literal.text, 'numeric')}`;
    if (literal.type === 'date') return `${value} ${operator} ${parameter(dateOf(literal, window.now), 'timestamp')}`;
    if (!operator.endsWith('~')) return `${value} ${operator} ${parameter(literal.text, 'text')}`;
    const pattern = translatePattern(literal.text, room, (message, index) =>
      refuse('tsql-pattern', message, placeIn(literal, index)),
    );
    room -= pattern.length;
    return `${value} collate "C" ${operator} ${parameter(pattern, 'text')}`;
  }

  function condition(each: Condition): string {
    // SQL's third truth value stops here: null fails every test but !~.
    if (each.kind === 'comparison') return `((${test(each)}) is ${each.operator === '!~' ? 'not false' : 'true'})`;
    return each.kind === 'not' ? `(not ${condition(each.of)})` : `(${each.of.map(condition).join(` ${each.kind} `)})`;
  }

  const tables = plan.joins.map(({ table, links }, index) => {
    const on = links.map((link) => link.map((field) => cell('v', field)).join(' = ')).join(' and ');
    return index === 0 ? `${rowsOf(table)} r0` : `join ${rowsOf(table)} r${index} on ${on}`;
  });
  const positions = plan.joins.map((_, index) => `r${index}.position`).join(', ');
  const conditions = plan.where.map(condition);
  if (window.after) {
    const after = window.after.map((position) => parameter(position, 'text'));
    // The first is implied by the second, but only it can use the index.
    conditions.push(`r0.position >= ${after[0]}`, `(${positions}) > (${after.join(', ')})`);
  }
  const text = `
    select array[${plan.projection.map((field) => cell('t', field)).join(', ')}] as cells, array[${positions}] as positions
    from ${tables.join('\n')}
    where ${conditions.join(' and ') || 'true'}
    order by ${positions} limit ${parameter(window.limit, 'integer')}`;
  return { text, values };
}

function dateOf(literal: Literal, now: string): string {
  if (/^:?(today|now)$/i.test(literal.text)) return now;
  const date = matchDate(literal.text.replace(/ (?=\d:)/, ' 0'));
  if (date?.rest === '') return date.timestamp;
  refuse('tsql-date', `${quoted(literal.text)} is not a date. Write it as 8-sep-1999 or 1999-09-08 14:30.`, literal);
}

function placeIn({ text, line, column }: Literal, index: number) {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return { line: line + lines.length - 1, column: (lines.length > 1 ? 1 : column + 1) + (lines.at(-1)?.length ?? 0) };
}
