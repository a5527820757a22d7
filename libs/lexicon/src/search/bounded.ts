import { Refusal } from '#core';
import { isCancelled, type Sql } from '#database';
import type { Ledger } from '#ledger';

const MAX_SECONDS = 3;

/** Runs statements whose cost depends on what a reader asks for, and refuses if one takes too long. */
export async function bounded<T>(ledger: Ledger, advice: string, work: (sql: Sql) => Promise<T>): Promise<T> {
  try {
    return await ledger.database.transaction(async (transaction) => {
      await transaction.run(`set local statement_timeout = '${MAX_SECONDS}s'`);
      return work(transaction);
    });
  } catch (error) {
    if (!isCancelled(error)) throw error;
    throw new Refusal('invalid', 'search-too-costly', `The search was stopped after ${MAX_SECONDS} seconds. ${advice}`);
  }
}
