import assert from 'node:assert/strict';
import type { Tally } from '#lexicon';
import { timed } from '../figures.js';
import type { Store } from '../store.js';

export const APPROVER = 'source';
export const QUALITY = 5;

export interface Imported {
  seconds: number;
  revision: number;
  assertions: number;
}

/** Imports a file of that many meanings under a new approver. */
export async function firstImport(
  store: Store,
  path: string,
  meanings: number,
  approver = APPROVER,
): Promise<Imported> {
  const { asserted, ...imported } = await importFile(store, path, '--approver', approver, '--quality', String(QUALITY));
  assert.equal(asserted.meanings, meanings);
  return imported;
}

/** Imports the edition in which every hundredth of those meanings has changed. */
export async function refresh(store: Store, path: string, meanings: number): Promise<Imported> {
  const { asserted, ...imported } = await importFile(store, path, '--approver', APPROVER);
  assert.deepEqual([asserted.definitions, asserted.meanings], [Math.floor(meanings / 100), 0]);
  return imported;
}

/** Gives the seconds that it takes. */
export async function rebuild(store: Store): Promise<number> {
  const before = await store.run('stats');
  const { seconds } = await timed(() => store.run('rebuild'));
  assert.deepEqual(await store.run('stats'), before);
  return seconds;
}

async function importFile(store: Store, ...words: string[]) {
  const { seconds, result } = await timed(() => store.run<Tally & { revision: number }>('import', ...words));
  const { revision, asserted } = result;
  return { seconds, revision, asserted, assertions: Object.values(asserted).reduce((sum, count) => sum + count, 0) };
}
