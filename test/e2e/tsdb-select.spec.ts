import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { packProfile } from '#tsdb/files';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_STATEMENT_SECONDS: '2' } });

async function upload(name, folder) {
  const file = await buffer(await packProfile(folder));
  return (await store.send('PUT', `profiles/${name}`, { file })).revision;
}

async function record(name, files) {
  const folder = join(store.folder.path, name);
  await mkdir(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) await writeFile(join(folder, file), text);
  return upload(name, folder);
}

const select = (name, query, more = {}) => store.all(`profiles/${name}/rows`, { query, limit: 1000, ...more });
const lines = async (...given) => (await select(...given)).map((row) => row.join('@')).join(' ');

const RELATIONS = `item:
  i-id :integer :key
  i-input :string
  origin :string
  i-date :date

run:
  run-id :integer :key
  note :string

parse:
  parse-id :integer :key
  run-id :integer :key
  i-id :integer :key
  time :float
  note :string

result:
  parse-id :integer :key
  mrs :string

output:
  i-id :integer :key
  o-text :string

fold:
  f-id :integer :key
`;
const SUITE = {
  relations: RELATIONS,
  item: '3@The dog barks.@a\\sb@5-8-2003\n01@Câinele latră\\nrău@@nov-97\n2@hotdogs ٣\\n@c\\\\d@2014-03-03 17:25\n@@e@2017\n',
  run: '1@first\n',
  parse: '10@1@1@0.5@x\n30@1@3@2.5@y\n11@1@1@@z\n40@1@@1@w\n',
  result: '11@b\n10@a\n30@c\n10@a\n',
  fold: '1\n',
};

beforeAll(() => record('suite', SUITE));

describe('a query', () => {
  it.each([
    ['select i-id', '3 01 2 '],
    ['i-id where i-id == +1', '01'],
    ['RETRIEVE origin FROM item WHERE i-id = 2 OR i-id = 3', 'a@b c\\d'],
    ['select i-id mrs', '3@c 01@a 01@a 01@b'],
    ['select mrs i-id', 'b@01 a@01 c@3 a@01'],
    ['select note', 'first'],
    ['select note from parse', 'x y z w'],
    ['select run.note from parse where time > 2', 'first'],
    ['select * from result parse where mrs = "c"', '30@c@1@3@2.5@y'],
    ['select * from run where mrs = "c"', '1@first'],
    ['select i-id where i-id = 3 | i-id = 2 && origin ~ "z"', '3'],
    ['select i-id where i-id = 3 || i-id = 2 where origin ~ "c"', '2'],
    ['select i-id where not i-id = 3 and i-id = 2', '2'],
    ['select i-id where !(i-id = 3 & i-id = 2) & i-id <= 2', '01 2'],
    ['select i-id where origin != "e"', '3 2'],
    ['select i-id where not origin = "e"', '3 01 2'],
    ['select i-id where origin !~ "."', '01'],
    ['select i-id where not origin !~ "e" or origin = ""', ''],
    ["select i-id where origin = 'c\\d'", '2'],
    ['select i-id where i-id < 99999999999999999999999', '3 01 2'],
    ['select i-id where i-date = 5-AUG-03', '3'],
    ['select i-id where i-date < 1997-12', '01'],
    ['select i-id where i-date >= 3-3-2014 (17:25:00)', '2'],
    ['select i-id where i-date < :today and i-date > 2003-08-05 0:01', '2'],
    ['select i-id mrs time where i-id = 3 report "%d: 100%% %s"', '3: 100% c@2.5'],
  ])('%s gives %j', async (query, rows) => {
    expect(await lines('suite', query)).toBe(rows);
  });

  it.each([
    ['select *', 'tsql-syntax', 8, 'needs "from"'],
    ['select i-id, mrs', 'tsql-syntax', 12, 'separated by blanks'],
    ['select i-id where i-id = 1 adn i-id = 2', 'tsql-syntax', 28, 'Did you mean and?'],
    ['select i-id where origin < "b"', 'tsql-syntax', 28, 'an integer or a date'],
    ['select i-id where time > 0.5', 'tsql-syntax', 26, 'no decimal numbers'],
    ['select i-id where origin = "b', 'tsql-syntax', 28, 'never closed'],
    ['insert into item', 'tsql-syntax', 1, 'changes by import'],
    ['select i-imput', 'tsql-unknown-column', 8, 'Did you mean i-input?'],
    ['select item.mrs', 'tsql-unknown-column', 13, 'Did you mean result.mrs?'],
    ['select * from items', 'tsql-unknown-table', 15, 'Did you mean item?'],
    ['select i-id where i-id = "1"', 'tsql-type', 26, 'an integer, without quotes'],
    ['select i-id where i-date > 31-2-2020', 'tsql-date', 28, 'not a date'],
    ['select i-id f-id', 'tsql-no-join', 13, '"item" and "fold"'],
    ['select i-id report "%s %s"', 'tsql-report', 20, '2 places for 1 column'],
    ['select i-id where origin ~ "a(b"', 'tsql-pattern', 30, 'never closed'],
    ['select i-id where origin ~ "a*+"', 'tsql-pattern', 30, 'Possessive'],
    ['select i-id where origin ~ "(?>a)"', 'tsql-pattern', 29, 'Atomic'],
    ['select i-id where origin ~ "a\\y"', 'tsql-pattern', 30, '\\y is not supported'],
    ['select i-id where origin ~ "a{256}"', 'tsql-pattern', 30, '255 at most'],
    ['select i-id where origin ~ "(?i)(a)\\1"', 'tsql-pattern', 36, 'cannot ignore case'],
  ])('%s is refused', async (query, code, column, words) => {
    const message = expect.stringContaining(words);
    await expect(select('suite', query)).rejects.toMatchObject({ code, problems: [{ column, message }] });
  });

  it.each([
    ['length', `i-id${' '.repeat(4000)}`, 'invalid-request'],
    ['characters', 'i-id where origin = "\0"', 'invalid-request'],
    ['nesting', `i-id where ${'(!'.repeat(1000)}`, 'tsql-too-large'],
    ['nesting of groups', `i-id where origin ~ "${'('.repeat(51)}${')'.repeat(51)}"`, 'tsql-pattern'],
    ['classes', `i-id where origin ~ "${'\\b'.repeat(500)}"`, 'tsql-pattern'],
    ['repeats', 'i-id where origin ~ "((x{255}){255}){255}"', 'tsql-pattern'],
  ])('is refused past the limit on %s', async (_, query, code) => {
    await expect(select('suite', query)).rejects.toMatchObject({ code });
  });

  it.each([
    ['\\bdog\\b', '3'],
    ['\\Bdog', '2'],
    ['\\blatră\\b', '01'],
    ['(?a)\\bine', '01'],
    ['^\\w+ \\w+\\s\\w+$', '01'],
    ['\\d', '2'],
    ['[^\\W\\d]\\.', '3'],
    ['(?i)CÂINE|THE', '3 01'],
    ['(?i:[t-u]HE) dog|(?i:c)Â', '3'],
    ['ă.r', ''],
    ['(?s)ă.r', '01'],
    ['^rău|latră$', ''],
    ['(?m)latră$\\n^rău', '01'],
    ['٣$', '2'],
    ['٣\\Z|\\Adog', ''],
    ['(?P<vowel>[aeo]).*(?P=vowel)g', '2'],
    ['(?=(h))h(o)td\\2', '2'],
    ['(?<!hot)dog', '3'],
    ['(?x) d o{,2}? g \\  # a word', '3'],
    ['[]\\u0103]\\012|x{|\\x2e', '3 01'],
  ])('reads %s as Python does', async (pattern, rows) => {
    expect(await lines('suite', `select i-id where i-input ~ "${pattern}"`)).toBe(rows);
  });

  it('ends a runaway regular expression at the time limit', async () => {
    const text = Array.from({ length: 600 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join('');
    await record('runaway', { relations: 'item:\n  i-input :string\n', item: `${text}\n` });
    const query = 'i-input where i-input ~ "^(.+)(.+)(.+)(.+)(.+)\\5\\4\\3\\2\\1$"';
    await expect(select('runaway', query)).rejects.toMatchObject({ code: 'query-too-costly' });
  });

  it('joins through foreign keys of other names, and not on the primary keys beside them', async () => {
    await record('books', {
      relations: `author:\n  id :integer :primary\n  name :string\n\nbook:\n  id :integer :primary\n  title :string\n
credit:\n  who :integer :foreign(author.id)\n  what :integer :foreign(book.id)\n`,
      author: '1@Creangă\n2@Eminescu\n',
      book: '1@Poezii\n2@Amintiri\n',
      credit: '2@1\n1@2\n',
    });
    expect(await lines('books', 'select name title')).toBe('Creangă@Amintiri Eminescu@Poezii');
    expect(await lines('books', 'select * from book author where who = 2')).toBe('1@Poezii@2@Eminescu');
  });

  it('keeps hostile names as names, and literals as literals', async () => {
    const [table, column, text] = ['x";drop--', "v0');--`$1", "'); drop table documents; -- $1"];
    await record('hostile', {
      relations: `${table}:\n  ${column} :string\n  where :integer :key\n\nselect:\n  where :integer :key\n  __proto__ :string\n`,
      [table]: `${text}@1\nother@2\n`,
      select: '1@one\n2@two\n',
    });
    const query = `select __proto__ select.where where \`${table}\`.\`${column.replace('`', '``')}\` = "${text}"`;
    expect(await select('hostile', query)).toEqual([['one', '1']]);
    expect(await select('hostile', `select __proto__ where __proto__ = "' or ''='"`)).toEqual([]);
  });

  it('pages at one revision, and answers as of any', async () => {
    const first = await record('changing', SUITE);
    const query = 'select i-id mrs';
    const page = await store.get('profiles/changing/rows', { query, limit: 2 });
    expect(page).toMatchObject({ columns: ['item.i-id', 'result.mrs'], items: { length: 2 } });
    await record('changing', { result: '11@new\n' });

    expect(await lines('changing', query, { limit: 1, after: page.next })).toBe('01@a 01@b');
    expect(await lines('changing', query)).toBe('01@new');
    expect(await store.json('tsdb', 'select', 'changing', query, '--as-of', String(first))).toHaveLength(4);
    await expect(select('changing', query, { asOf: first - 1 })).rejects.toMatchObject({ code: 'unknown-profile' });
    await expect(select('changing', 'i-id', { after: page.next })).rejects.toMatchObject({ code: 'invalid-page' });
  });
});

describe('tsdb select', () => {
  it('prints rows as a table’s file has them, and a report as it is', async () => {
    expect((await store.cli('tsdb', 'select', 'suite', 'select * from item')).stdout).toBe(SUITE.item);
    expect((await store.cli('tsdb', 'select', 'suite', 'origin report "<%s>"', '-n', '2')).stdout).toBe('<a@b>\n<>\n');
  });

  it('takes a table without a file as empty, and says so', async () => {
    const answer = await store.cli('tsdb', 'select', 'suite', 'select i-id o-text', '--json');
    expect(answer).toMatchObject({ status: 0, json: [], stderr: expect.stringContaining('"output" has no file') });
  });

  it('gives every page', async () => {
    const rows = Array.from({ length: 2001 }, (_, at) => [String(2001 - at)]);
    await record('long', { relations: 'item:\n  i-id :integer\n', item: `${rows.join('\n')}\n` });
    expect(await store.json('tsdb', 'select', 'long', 'select i-id')).toEqual(rows);
  });

  itWithSharedData('gives PyDelphin’s answers, but where that departs from the RFC', 'tsdb', async (path) => {
    const text = await readFile(join(path, 'tsql-expected.jsonl'), 'utf8');
    const cases = text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const items = gunzipSync(await readFile(join(path, 'erg-gold-mrs/item.gz'))).toString();
    const ids = items.match(/^\d+(?=@)/gm).map((id) => [id]);
    const departures = {
      // `not` binds tighter than `and`.
      'select i-id where not i-id = 11 and i-id = 21': ids.filter(([id]) => id !== '11' && id === '21'),
      // Keywords may be in capitals.
      'select i-id FROM item': ids,
      // There is a `report` clause.
      'select i-id report "%s"': ids,
      // A table without a file, as `parse` is in a skeleton, is empty.
      'select i-id readings': [],
    };
    expect(cases).toHaveLength(31);
    for (const name of new Set(cases.map(({ profile }) => profile))) {
      await upload(name, join(path, name));
    }
    for (const { profile, query, rows, error } of cases) {
      const answer = await select(profile, query).catch(({ code }) => code);
      const refusal = expect.stringMatching(error === 'TSQLSyntaxError' ? /^tsql-syntax$/ : /^tsql-(type|unknown)/);
      expect({ query, answer }).toEqual({ query, answer: departures[query] ?? rows ?? refusal });
    }
  });
});
