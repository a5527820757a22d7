import { Database, prepared } from '#database';
import { createDatabase } from '../../../../test/support/databases.js';
import { askTogether } from './together.js';

const SUM = prepared(`
  select place, json_build_object('sum', $1::int + term, 'company', count(*) over ()) as answer
  from json_to_recordset($2) as asked (place int, term int) order by place desc`);

it('gives each their own answer, from a statement for every 16 who share their values', async () => {
  const scratch = await createDatabase();
  const database = await Database.connect({ url: scratch.url });
  try {
    const terms = Array.from({ length: 20 }, (_, term) => term);
    const asked = terms.map((term) => askTogether(database, SUM, [100], { term }));
    expect(await Promise.all([...asked, askTogether(database, SUM, [200], { term: 1 })])).toEqual([
      ...terms.map((term) => ({ sum: 100 + term, company: term < 16 ? 16 : 4 })),
      { sum: 201, company: 1 },
    ]);
  } finally {
    await database.close();
    await scratch.drop();
  }
});
