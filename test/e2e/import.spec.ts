import { jsonl } from '../support/client.js';
import { lexledger } from '../support/processes.js';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

describe('bad input', () => {
  it('lists every problem with its line, exits 1 and changes nothing', async () => {
    const before = await store.rows();
    const file = await store.file(
      'bad.csv',
      `English,Romanian\ndog,câine\ncat,pisică,extra\nbell,clo\u0007pot\n${'x'.repeat(501)},lung\n`,
    );
    const { status, json, stderr } = await store.cli('import', file, '--approver', 'bad', '--json');
    expect(status).toBe(1);
    expect(json).toMatchObject({
      revision: null,
      asserted: { meanings: 0 },
      problems: [{ line: 3 }, { line: 4, code: 'forbidden-character' }, { line: 5, code: 'text-too-long' }],
    });
    expect(stderr).toContain('bad.csv:4: error: The expression "clo\\u0007pot" holds U+0007');
    expect(await store.rows()).toEqual(before);
  });

  it('suggests a language for a misspelt one', async () => {
    await expect(store.import('typo', 'English,Rumanian\ndog,câine\n')).rejects.toThrow('Romanian (ron-000)');
  });

  it.each([
    ['NUL', 'a\u0000b'],
    ['a lone surrogate', 'a\ud800b'],
  ])('refuses %s, which would stop the projection for ever', async (_, text) => {
    await expect(store.import('unstorable', [[`eng:${text}`]])).rejects.toMatchObject({ code: 'forbidden-character' });
  });

  it('refuses a variety that is not a default one until it is added', async () => {
    await expect(store.import('dialect', [['ron-007:cânele']])).rejects.toThrow('variety add ron-007');
  });

  it('imports the sound lines with --skip-invalid, but not a file that cannot be read to its end', async () => {
    const result = await store.import('partial', 'eng,ron\nwolf,lup\nbear,urs,extra\n', { skipInvalid: true });
    expect(result).toMatchObject({ asserted: { meanings: 1 }, problems: [{ line: 3, severity: 'warning' }] });
    const broken = Buffer.concat([Buffer.from('eng,ron\nowl,bufniță\nhare,iepur'), Buffer.from([0xe9, 0x0a])]);
    await expect(store.import('partial', broken, { skipInvalid: true })).rejects.toMatchObject({ status: 422 });
  });

  it('names a file that is not there', async () => {
    const { status, stderr } = await store.cli('import', 'missing.csv', '--approver', 'none');
    expect([status, stderr]).toEqual([1, 'error: Cannot read missing.csv: there is no such file or folder.\n']);
  });
});

it('stores texts in NFC with their degraded form, and keeps SQL, quotes and backslashes as text', async () => {
  const hostile = `'); drop table assertions; -- \\N \\. "x"`;
  await store.import("o'brien/100%", [[`ron:${' Cărți\u00a0 vechi '.normalize('NFD')}`, `eng:${hostile}`]]);
  expect(await store.texts('ron:Cărți vechi')).toEqual([hostile]);
  expect(await store.sql(`select degraded from read_model.expressions where text = 'Cărți vechi'`)).toEqual([
    { degraded: 'cartivechi' },
  ]);
});

it('leaves out a repeated row, and says so', async () => {
  expect(await store.import('twice', 'eng,ron\nmole,cârtiță\nmole,cârtiță\n')).toMatchObject({
    asserted: { meanings: 1 },
    problems: [{ code: 'repeated-entry', severity: 'warning' }],
  });
});

it('loses nothing through jsonl, on standard input and output', async () => {
  const pig = {
    identifier: 'pig-2',
    denotations: [
      { variety: 'eng-000', text: 'pig', wordClasses: ['noun'], metadata: [{ variable: 'prag', value: 'vulg.' }] },
      { variety: 'eng-000', text: '🐖' },
      { variety: 'eng-000', text: 'ｐｉｇ' },
    ],
    definitions: [{ variety: 'fra-000', text: 'agent de police' }],
    domains: [{ variety: 'eng-000', text: 'law' }],
  };
  await store.import('slang', [pig, ['eng:same'], ['eng:same']]);
  const { stdout } = await store.cli('export', '--approver', 'slang', '--format', 'jsonl');
  const again = (approver) =>
    lexledger(['import', '-', '--approver', approver, '--data', store.folder.path, '--json'], { input: stdout });
  expect((await again('slang')).json.revision).toBeNull();
  expect((await again('copy')).json.asserted).toMatchObject({ meanings: 3, metadata: 1, domains: 1, wordClasses: 1 });
  expect(await store.export('copy')).toBe(stdout);
});

it('pages through translations, best first, with none lost or repeated', async () => {
  const words = Array.from({ length: 25 }, (_, n) => `deu:Wort ${n}`);
  await store.import('many', [['eng:many', ...words]], { quality: 2 });
  await store.import('few', jsonl([['eng:many', 'deu:Wort 9']]), { name: 'few.jsonl', quality: 3 });
  const paged = await store.translate('eng:many', 'deu', { limit: 4 });
  expect(paged).toHaveLength(25);
  expect(paged[0]).toEqual({ text: 'Wort 9', variety: 'deu-000', score: 5, approvers: ['few', 'many'] });
  expect(paged).toEqual(await store.translate('eng:many', 'deu'));
});

itWithSharedData(
  'imports PanLex’s Esperanto and Bulgarian pairs',
  'spreadsheet/panlex-bli-eo-bg.test.2000.cc.trans',
  async (path) => {
    const result = await store.json('import', path, '--approver', 'bli', '--varieties', 'epo,bul');
    // Of its 2,000 rows, 11 repeat another.
    expect(result.asserted).toMatchObject({ meanings: 1989, denotations: 3978 });
    expect(result.problems).toContainEqual(expect.objectContaining({ message: expect.stringContaining('11 exact') }));
    expect(await store.texts('epo:armistico', 'bul')).toEqual(['примирие']);
  },
);
