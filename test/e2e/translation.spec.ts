import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { WRITE_FORMATS } from '#formats';
import { word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

/** Registers an approver with its meanings, and gives the revision. */
async function source(label, meanings, record = {}) {
  await store.post('approvers', { label, ...record });
  return (await store.import(label, meanings)).revision;
}

const infer = (expression, to = undefined, query = {}) => store.translate(expression, to, { distance: 2, ...query });
const textsOf = (results) => results.map(({ text }) => text);
const marked = (wordClass, headword, ...others) => ({
  denotations: [{ ...word(headword), wordClasses: [wordClass] }, ...others.map(word)],
});

let beforeThird;
beforeAll(async () => {
  // PanLex's worked example.
  await source(
    'a',
    [
      ['ron:câine', 'eng:dog'],
      ['ron:câine', 'fra:chien'],
    ],
    { quality: 4, license: 'cc' },
  );
  beforeThird = await source('b', [['eng:dog', 'mlt:kelb']], { quality: 9, license: 'cc' });
  await source('c', [['fra:chien', 'mlt:kelb']], { quality: 5 });

  await source('french', [marked('noun', 'fra:printemps', 'eng:spring', 'eng:springtime')]);
  await source('german', [
    marked('noun', 'eng:spring', 'deu:Frühling'),
    marked('noun', 'eng:spring', 'deu:Feder'),
    marked('verb', 'eng:spring', 'deu:aufspringen'),
    ['eng:springtime', 'deu:Lenz'],
  ]);
});

describe('distance 2', () => {
  it('gives PanLex’s worked scores, and the paths behind them', async () => {
    const [kelb, ...others] = await infer('ron:câine', 'mlt');
    expect(others).toEqual([]);
    expect(kelb).toMatchObject({
      text: 'kelb',
      score: 10,
      approvers: ['a', 'b', 'c'],
      pivots: [{ ...word('eng:dog'), weight: 6 }, word('fra:chien')],
      pivotCount: 2,
      pathCount: 2,
    });
    const { first, second } = kelb.paths[0];
    expect(textsOf((await store.get(`meanings/${first.meaning}`)).denotations)).toEqual(['dog', 'câine']);
    expect(textsOf((await store.get(`meanings/${second.meaning}`)).denotations)).toEqual(['dog', 'kelb']);
    expect(await infer('ron:câine', 'mlt', { scoring: 'arithmetic' })).toMatchObject([{ score: 18 }]);
  });

  it('answers as of a revision', async () => {
    expect(await infer('ron:câine', 'mlt', { asOf: beforeThird })).toMatchObject([{ score: 6, pathCount: 1 }]);
    await source('fleeting', [['eng:dog', 'ita:cane']]);
    const { revision } = await store.post('approvers/fleeting/withdraw');
    expect(await infer('ron:câine', 'ita')).toEqual([]);
    expect(textsOf(await infer('ron:câine', 'ita', { asOf: revision - 1 }))).toEqual(['cane']);
  });

  it('ranks by ambiguity and word class where PanLex’s score ties, and pages in either order', async () => {
    const ordered = async (order) => textsOf(await infer('fra:printemps', 'deu', { order, limit: 1 }));
    expect(await ordered(undefined)).toEqual(['Lenz', 'Feder', 'Frühling', 'aufspringen']);
    expect(await ordered('score')).toEqual(['Feder', 'Frühling', 'Lenz', 'aufspringen']);
  });

  it('agrees with PanLex’s definition, spelt out path by path, on a random lexicon', async () => {
    const words = ['swe', 'dan', 'fin'].flatMap((variety) => [...'pqrs'].map((text) => `${variety}:${text}`));
    const meanings = fc.uniqueArray(fc.subarray(words, { minLength: 2, maxLength: 4 }), {
      minLength: 4,
      selector: String,
    });
    const sources = fc.sample(meanings, { seed: 7, numRuns: 4 }).map((own, index) => ({
      own,
      label: `random-${index}`,
      group: Math.min(index, 2),
      quality: [3, 8, 6, 6][index],
    }));
    for (const { label, own, group, quality } of sources) await source(label, own, { group, quality });
    const hops = sources.flatMap((by) =>
      by.own.flatMap((held) =>
        held.flatMap((from) => held.filter((to) => to !== from).map((to) => ({ ...by, from, to }))),
      ),
    );
    const total = (entries) => [...new Map(entries).values()].reduce((a, b) => a + b, 0);
    for (const start of words) {
      const expected = words.flatMap((end) => {
        const paths = hops
          .filter(({ from }) => from === start && end !== start)
          .flatMap((a) =>
            hops.filter((b) => b.from === a.to && b.to === end && b.group !== a.group).map((b) => [a, b]),
          );
        const score = total(paths.map(([a, b]) => [`${a.to} ${a.group} ${b.group}`, Math.sqrt(a.quality * b.quality)]));
        return paths.length === 0 ? [] : [[end, Math.round(score), paths.length]];
      });
      const found = (await infer(start)).map((each) => [
        `${each.variety.slice(0, 3)}:${each.text}`,
        each.score,
        each.pathCount,
      ]);
      expect(found.sort()).toEqual(expected.sort());
      expect(found.length).toBeGreaterThan(0);
    }
  });

  it('shows some of many paths with their true number, and refuses more than it can weigh', async () => {
    const many = Array.from({ length: 500 }, (_, index) => `spa:palabra ${index}`);
    await source('wide-1', [['por:palavra', ...many]]);
    await source('wide-2', [['cat:paraula', ...many]]);
    const [result] = await infer('por:palavra', 'cat');
    expect(result).toMatchObject({ score: 2500, pivotCount: 500, pathCount: 500 });
    expect([result.pivots.length, result.paths.length]).toEqual([20, 20]);
    await expect(infer('por:palavra')).rejects.toMatchObject({
      code: 'too-many-paths',
      detail: expect.stringContaining('Name a target variety'),
    });
  });
});

describe('filters', () => {
  it.each([
    [{ minQuality: 5 }, [], []],
    [{ minQuality: 4 }, ['dog', 'chien'], [10]],
    [{ licenses: 'cc' }, ['dog', 'chien'], [6]],
    [{ licenses: 'na' }, [], []],
    [{ approver: 'a' }, ['dog', 'chien'], []],
  ])('%j applies to every hop', async (filter, direct, scores) => {
    expect(await store.texts('ron:câine', undefined, filter)).toEqual(direct);
    expect((await infer('ron:câine', 'mlt', filter)).map(({ score }) => score)).toEqual(scores);
  });

  it('takes a word class from either end of a hop', async () => {
    expect(await store.texts('eng:spring', 'deu', { wordClasses: 'verb' })).toEqual(['aufspringen']);
    expect(await store.texts('deu:Feder', 'eng', { wordClasses: 'noun,adjv' })).toEqual(['spring']);
    expect(textsOf(await infer('fra:printemps', 'deu', { wordClasses: 'noun' }))).toEqual([
      'Lenz',
      'Feder',
      'Frühling',
    ]);
    expect(await infer('fra:printemps', 'deu', { wordClasses: 'verb' })).toEqual([]);
  });

  it.each([
    [{ approver: 'nobody' }, 404],
    [{ distance: 3 }, 400],
    [{ wordClasses: 'gerund' }, 400],
    [{ distance: 2, after: 'nonsense' }, 400],
  ])('refuses %j', async (bad, status) => {
    const query = { text: 'dog', from: 'eng', ...bad };
    expect(await store.request('GET', 'translations', { query })).toMatchObject({ status });
  });
});

it('shows the meanings of a direct result on request', async () => {
  const plain = { ...word('mlt:kelb'), score: 9, approvers: ['b'] };
  const [{ id }] = await store.all('meanings', { approver: 'b' });
  expect(await store.translate('eng:dog', 'mlt')).toEqual([plain]);
  expect(await store.translate('eng:dog', 'mlt', { evidence: true })).toEqual([
    { ...plain, meanings: [{ meaning: id, approver: 'b' }], meaningCount: 1 },
  ]);
});

it('translates a list for any reader, with a key to the rest of each text', async () => {
  const query = { from: 'fra', to: 'deu', distance: 2, limit: 3 };
  const { items } = await store.as(undefined).post('translations', { texts: ['rien', ' printemps'] }, query);
  expect(items).toMatchObject([
    { text: 'rien', translations: [], next: null },
    { text: 'printemps', translations: [{ text: 'Lenz' }, { text: 'Feder' }, { text: 'Frühling' }] },
  ]);
  expect(textsOf(await infer('fra:printemps', 'deu', { after: items[1].next }))).toEqual(['aufspringen']);
  await expect(store.post('translations', { texts: ['rien'] }, { ...query, to: undefined })).rejects.toThrow(
    'target-required',
  );
  await expect(store.post('translations', { texts: Array(1001).fill('rien') }, query)).rejects.toThrow('400');
});

describe('a whole dictionary', () => {
  it('is CSV with scores, in which no text is a formula', async () => {
    await source('sums', [['nld:=1+1', 'eng:two']]);
    await source('numbers', [['eng:two', 'ces:dva', 'ces:-dvě']]);
    const rows = parse(await store.get('dictionary', { from: 'nld', to: 'ces' }), { bom: true });
    expect(rows.slice(1)).toEqual(
      ["'-dvě", 'dva'].map((text) => [
        'nld-000',
        "'=1+1",
        'ces-000',
        text,
        '5',
        '5',
        'numbers | sums',
        'eng-000:two',
        '1',
      ]),
    );
  });

  it.each(WRITE_FORMATS)('can be imported from %s', async (format) => {
    const query = { from: 'fra', to: 'deu', best: 2, format };
    const { bytes, headers } = await store.request('GET', 'dictionary', { query });
    const name = /filename="(.+?)"/.exec(headers.get('content-disposition'))[1];
    const preview = await store.send('POST', 'approvers/copy/imports', { file: bytes, query: { name, dryRun: true } });
    expect(preview.asserted).toMatchObject({ meanings: 2, denotations: 4 });
  });

  it.each(WRITE_FORMATS)('may be empty as %s', async (format) => {
    const query = { from: 'fra', to: 'zul', format };
    expect(await store.request('GET', 'dictionary', { query })).toMatchObject({ status: 200 });
  });
});

describe('the command', () => {
  const words = ['--from', 'ro', '--to', 'mt'];

  it('points to distance 2, and there shows the way', async () => {
    expect((await store.cli('translate', 'câine', ...words)).stderr).toMatch(/--distance 2.*lexledger search/);
    const filter = ['--approver', 'a', '--approver', 'b'];
    const { stdout } = await store.cli('translate', 'câine', ...words, '--distance', '2', '--evidence', ...filter);
    expect(stdout.replace(/meaning \d+/g, 'meaning N')).toBe(
      'mlt-000  weight 6.00  score 6  a, b  kelb  via dog (eng-000)\n  meaning N of a → dog (eng-000) → meaning N of b\n',
    );
  });

  it('translates a list, and names a line that is not text', async () => {
    const list = await store.file('list.txt', '\uFEFFcâine\r\n\r\nnimic\r\n');
    expect((await store.cli('translate-list', list, ...words, '--distance', '2')).stdout).toBe(
      'câine\tkelb\nnimic\t\n',
    );
    const legacy = await store.file('legacy.txt', Buffer.from('nimic\ncâine', 'latin1'));
    expect(await store.cli('translate-list', legacy, ...words)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('legacy.txt:2'),
    });
  });

  it('writes a dictionary', async () => {
    expect((await store.cli('dictionary', ...words)).stdout).toContain('ron-000,câine,mlt-000,kelb,10,10.4721,');
  });
});
