import { Database } from '#database';
import { createDatabase } from '../../test/support/databases.js';
import { copyBaseline } from './copy-baseline.js';

const dog = { variety: 'eng-000', text: 'dog' };
const meanings = [
  {
    identifier: 'n-1',
    definitions: [{ variety: 'eng-000', text: 'a tame wolf' }],
    denotations: [
      { ...dog, wordClasses: ['noun'] },
      { ...dog, wordClasses: ['noun'] },
      { variety: 'ron-000', text: 'Câine' },
    ],
  },
  { denotations: [{ ...dog, wordClasses: ['verb'] }] },
];

let scratch, database;
beforeEach(async () => {
  scratch = await createDatabase();
  database = await Database.connect({ url: scratch.url, schema: 'baseline' });
});
afterEach(async () => {
  await database.close();
  await scratch.drop();
});

it('loads every assertion once, however often it runs', async () => {
  await copyBaseline(database, meanings);
  await copyBaseline(database, meanings);
  const rows = await database.rows(`
    select dn.ex, lv.lc, ex.td, mi.tt as mi, df.tt as df, wcex.tt as wc
    from dn join ex using (ex) join lv using (lv) left join mi using (mn) left join df using (mn)
      left join wc using (dn) left join wcex on wcex.ex = wc.ex
    order by dn`);
  expect(rows).toEqual([
    { ex: 1, lc: 'eng', td: 'dog', mi: 'n-1', df: 'a tame wolf', wc: 'noun' },
    { ex: 2, lc: 'ron', td: 'caine', mi: 'n-1', df: 'a tame wolf', wc: null },
    { ex: 1, lc: 'eng', td: 'dog', mi: null, df: null, wc: 'verb' },
  ]);
});

it('loads with the foreign keys in force', async () => {
  const unlisted = [{ denotations: [{ ...dog, wordClasses: ['gerund'] }] }];
  await expect(copyBaseline(database, unlisted)).rejects.toThrow('wc_ex_fkey');
  expect(await database.rows('select * from mn')).toEqual([]);
});
