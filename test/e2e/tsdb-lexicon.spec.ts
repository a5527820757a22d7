import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readRow } from '#tsdb/files';
import { word } from '../support/client.js';
import { createDatabase, query } from '../support/databases.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const read = (...path) => readFile(join(store.folder.path, ...path), 'utf8');

const dog = {
  identifier: 'dog',
  denotations: [
    { ...word('ron:câine'), wordClasses: ['noun'], metadata: [{ variable: 'source', value: 'a@b\\s' }] },
    word('eng:dog'),
  ],
  definitions: [word('fra:animal qui aboie')],
  domains: [word('eng:zoology')],
};
let first;

beforeAll(async () => {
  await store.import('other', [['ron:câine', 'mlt:kelb']]);
  first = (await store.import('notes', [dog, ['eng:dog', 'ron:urmări'], ['eng:cat', 'deu:Katze']])).revision;
  await store.import('notes', [dog, ['eng:dog', 'ron:urmări']], { force: true });
  await store.json('tsdb', 'lexicon', 'notes', 'now');
});

describe('the lexicon as a profile', () => {
  it('loads into PostgreSQL under its own keys, with every kind of assertion', async () => {
    const { sql, tables, problems } = await store.json('tsdb', 'sql', 'now');
    expect(problems).toEqual([]);
    const { url, drop } = await createDatabase();
    try {
      await query(url, sql);
      for (const table of tables) {
        for (const line of (await read('now', table.name)).split('\n').slice(0, -1)) {
          const row = readRow(table, line);
          expect(row.problems).toEqual([]);
          await query(
            url,
            `insert into "${table.name}" values (${row.values.map((_, at) => `$${at + 1}`)})`,
            row.values,
          );
        }
      }
      const joined = `
        select "approver-label", "identifier-text", e."expression-text", "variety-label", "word-class-code",
               "metadatum-value", "definition-text", field."expression-text" as domain
        from approver natural join meaning natural join identifier natural join denotation natural join expression e
        natural join variety natural join "word-class" natural join metadatum natural join definition natural join domain
        join expression field on field."expression-id" = "domain-expression"`;
      expect((await query(url, joined)).map(Object.values)).toEqual([
        ['notes', 'dog', 'câine', 'Romanian', 'noun', 'a@b\\s', 'animal qui aboie', 'zoology'],
      ]);
      const counts = 'select (select count(*) from expression) as words, (select count(*) from denotation) as uses';
      expect(await query(url, counts)).toEqual([{ words: '4', uses: '4' }]);
      await expect(query(url, 'delete from expression')).rejects.toMatchObject({ code: '23503' });
      await expect(query(url, 'insert into meaning table meaning')).rejects.toMatchObject({ code: '23505' });
    } finally {
      await drop();
    }
  });

  it('keeps to what PyDelphin reads', async () => {
    const allowed = /^([a-z-]{2,}:| {2}[a-z-]+ :(integer|string|date)( :primary| :foreign\([a-z.-]+\))?( # .*)?|)$/;
    expect((await read('now', 'relations')).split('\n').filter((line) => !allowed.test(line))).toEqual([]);
    expect(await read('now', 'approver')).toMatch(/@\d+-[a-z]{3}-\d{4}[ \d:]*\n$/);
  });

  it('is written as of a revision', async () => {
    expect(await store.json('tsdb', 'lexicon', 'notes', 'then', '--as-of', first)).toMatchObject({ revision: first });
    expect(await read('then', 'expression')).toContain('@deu-000@Katze\n');
    expect(await read('now', 'variety')).toBe('eng-000@English\nfra-000@French\nron-000@Romanian\n');
  });

  it('can be imported as a profile', async () => {
    expect(await store.json('tsdb', 'import', 'now', '--name', 'lexicon')).toMatchObject({ problems: [] });
    await store.json('tsdb', 'export', 'lexicon', 'again');
    expect(await read('again', 'metadatum')).toMatch(/^\d+@\d+@source@a\\sb\\\\s\n$/);
  });

  it('is refused for an unknown approver', async () => {
    expect((await store.request('GET', 'approvers/nobody/profile')).status).toBe(404);
  });
});
