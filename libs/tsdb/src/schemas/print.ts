import type { Column, Schema, Table } from './schema.js';

/** A relations file that reads as the same schema. Every type is spelt out, and comes first. */
export function printSchema({ tables }: Schema): string {
  return tables
    .map((table) => [`${table.name}:${commentOf(table)}`, ...table.columns.map(printColumn), '\n'].join('\n'))
    .join('');
}

function printColumn(column: Column): string {
  const { name, type, key, primary, foreign, flags } = column;
  const words: string[] = [type];
  if (primary) words.push('primary');
  if (foreign) words.push(`foreign(${foreign.table}${foreign.column === name ? '' : `.${foreign.column}`})`);
  if (key && !primary && !foreign) words.push('key');
  return `  ${[name, ...words, ...flags].join(' :')}${commentOf(column)}`;
}

function commentOf({ comment }: Table | Column): string {
  return comment === undefined ? '' : ` # ${comment}`;
}
