import assert from 'node:assert/strict';
import { counted } from '#core';
import type { Sql } from '#database';
import { median, timed, timeRatio, type Effort, type Figure } from '../figures.js';
import { withDatabase, withStore, type Store } from '../store.js';
import { COUNTS, loadAttributeRows, searchAttributeRows, type Answer, type Condition } from './attribute-rows.js';
import { loadLexicon, NNSF, request } from './lexicon.js';

const PAGE = 100;
const LABEL = Object.entries(NNSF) as Condition[];

const SEARCHES: Record<string, Condition> = {
  'NNSF and Case = dative and Clitic = me': { all: [...LABEL, ['Case', 'dative'], ['Clitic', 'me']] },
  NNSF: { all: LABEL },
  'Category = noun and (Number = dual or not Gender = masculine)': {
    all: [['Category', 'noun'], { any: [['Number', 'dual'], { not: ['Gender', 'masculine'] }] }],
  },
  'Number = plural': ['Number', 'plural'],
  'Person = third or Case = genitive': {
    any: [
      ['Person', 'third'],
      ['Case', 'genitive'],
    ],
  },
  'not Clitic = none': { not: ['Clitic', 'none'] },
};

/** Searches of two million forms by their features, beside the same searches of attribute and value rows. */
export async function features({ rounds, scale }: Effort): Promise<Figure[]> {
  const { result } = await withStore(async (store) => {
    await loadLexicon(store, scale);
    const { total } = await search(store, '');
    return withDatabase(store.databaseUrl, async (database) => {
      await loadAttributeRows(database);
      return database.longTransaction(async (sql) => {
        await sql.run(`set local work_mem = '256MB'`);
        const figures: Figure[] = [];
        for (const [criteria, condition] of Object.entries(SEARCHES)) {
          const { found, ours, theirs } = await compare(store, sql, criteria, condition, rounds);
          const work = `\`${criteria}\`: ${found.toLocaleString('en')} of ${counted(total, 'form')}`;
          figures.push(timeRatio(work, ours, 'attribute rows', theirs, 0.2));
        }
        return figures;
      });
    });
  });
  return result;
}

/** The first turn warms both up, and finds the quicker way to count the rows. */
async function compare(store: Store, sql: Sql, criteria: string, condition: Condition, rounds: number) {
  const expected = await search(store, criteria);
  const baseline = async (count: string) => {
    const { result, seconds } = await timed(() => searchAttributeRows(sql, condition, count, PAGE));
    assert.deepEqual(result, expected);
    return seconds;
  };
  let best = { count: '', seconds: Infinity };
  for (const count of COUNTS.map((way) => way(condition))) {
    const seconds = await baseline(count);
    if (seconds < best.seconds) best = { count, seconds };
  }
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push((await timed(() => search(store, criteria))).seconds);
    theirs.push(await baseline(best.count));
  }
  return { found: expected.total, ours: median(ours), theirs: median(theirs) };
}

async function search(store: Store, criteria: string): Promise<Answer> {
  const query = new URLSearchParams({ criteria, limit: String(PAGE) });
  const { total, items } = await request<Answer>(store, 'GET', `odl/forms?${query.toString()}`);
  return { total, items: items.map(({ text, lexeme, inflection }) => ({ text, lexeme, inflection })) };
}
