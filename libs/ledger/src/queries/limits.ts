import { Database, type Transaction } from '#database';
import type { View } from '../view.js';

export interface StatementLimits {
  seconds: number;
  /** The memory of one sort or hash table, where PostgreSQL's own setting is too little. */
  sortMegabytes?: number;
}

type Reading<T> = (view: View) => Promise<T>;

/** Reads under other limits than the usual ones, in one read-only transaction on the view's own server. */
export function withinLimits<T>(view: View, limits: StatementLimits, read: Reading<T>): Promise<T> {
  return view.sql instanceof Database ? view.sql.transaction(limited(view, limits, read)) : read(view);
}

/** For reading that rightly grows with the store, such as counting all of it. */
export function withoutTimeLimit<T>(view: View, read: Reading<T>): Promise<T> {
  return view.sql instanceof Database ? view.sql.longTransaction(limited(view, { seconds: 0 }, read)) : read(view);
}

function limited<T>({ revision }: View, { seconds, sortMegabytes }: StatementLimits, read: Reading<T>) {
  const settings = ['set transaction read only', `set local statement_timeout = ${Math.round(seconds * 1000)}`];
  if (sortMegabytes) settings.push(`set local work_mem = '${sortMegabytes}MB'`);
  return async (sql: Transaction) => {
    await sql.run(settings.join('; '));
    return read({ sql, revision });
  };
}
