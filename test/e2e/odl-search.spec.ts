import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const setScript = (variety, source) => store.send('PUT', `varieties/${variety}/odl`, { body: { source } });
const search = (variety, query = {}) => store.get(`varieties/${variety}/odl/forms`, query);
const entry = (variety, text, value) => ({
  denotations: [{ variety, text, metadata: [{ variable: 'features', value }] }],
});

beforeAll(async () => {
  for (const label of ['notes', 'tables']) await store.post('approvers', { label });
});

describe('the full-form lexicon', () => {
  const SCRIPT = `
    enum Number { singular, plural, dual }  enum Gender { masculine, feminine }
    class Noun { Number = *; Gender = * }
    if (Number == plural) { !Gender }
    define NS on Noun { Number = singular }
    define NSF on Noun { Number = singular; Gender = feminine }
    tag N on Noun  tag PL { Number = plural }  tag DU { Number = dual }`;
  const inflections = ['N;SG', 'N;PL', 'N;DU', 'other'].map((key) => ({ key }));
  const model = (number, plural) => ({
    ...{ type: 'N', number, exponent: 'jum' },
    forms: { 'N;SG': 'jum', 'N;PL': plural, 'N;DU': 'jumejn', other: 'jumi' },
  });
  const define = (grammar) => store.post('varieties/mlt/grammar', grammar);
  const addLexeme = (form, ...numbers) =>
    store.post('approvers/tables/lexemes', {
      variety: 'mlt',
      form,
      models: numbers.map((number) => ({ type: 'N', number })),
    });
  const history = new Map();
  let kelba;

  /** Reads in small pages, and holds the total to them. */
  async function texts(criteria = undefined, query = {}) {
    const items = await store.all('varieties/mlt/odl/forms', { criteria, limit: 2, ...query });
    expect((await search('mlt', { criteria, ...query })).total).toBe(items.length);
    return items.map(({ text }) => text).join(' ');
  }

  afterEach(async () => void history.set(await store.revision(), await search('mlt')));

  it('takes in the denotations and the forms that were there before the script, each once', async () => {
    await define({ types: [{ code: 'N', inflections }], models: [model('1', 'jumin'), model('2', 'jumiet')] });
    await addLexeme('xahar', '1', '2');
    kelba = await store.add('notes', entry('mlt-000', 'kelba', 'Gender=feminine'));
    await store.add('notes', ['mlt:qattus']);
    await expect(search('mlt')).rejects.toMatchObject({ code: 'unknown-odl-script' });
    await setScript('mlt', SCRIPT);

    expect(await texts()).toBe('kelba xahar xaharejn xahariet xaharin');
    expect((await search('mlt', { criteria: 'NS' })).items).toEqual([
      {
        ...{ text: 'kelba', features: 'Number=singular Gender=feminine', label: 'NSF', approver: 'notes' },
        ...{
          bundle: { Number: 'singular', Gender: 'feminine' },
          meaning: kelba,
          lexeme: null,
          lemma: null,
          inflection: null,
        },
      },
      expect.objectContaining({ label: 'NS', approver: 'tables', meaning: null, lemma: 'xahar', inflection: 'N;SG' }),
    ]);
  });

  it('follows edits, lexemes, models and reverts', async () => {
    const words = ['klieb', 'djar', 'kotba'];
    const [klieb] = await Promise.all(words.map((text) => store.add('notes', entry('mlt-000', text, 'Number=plural'))));
    await store.send('DELETE', `meanings/${klieb}`);
    const { revision } = await addLexeme('sold', '1');
    expect(await texts('Gender = undefined')).toBe('djar kotba soldin xahariet xaharin');
    await define({ models: [model('1', 'jumiet')] });
    expect(await texts('Number = plural')).toBe('djar kotba soldiet xahariet');
    await store.post(`revisions/${revision}/revert`);
    expect(await texts('Number = plural')).toBe('djar kotba xahariet');
  });

  it('is narrowed by text and approver', async () => {
    expect(await texts('not NS', { approver: 'notes' })).toBe('djar kotba');
    expect(await texts('not NS', { approver: 'tables' })).toBe('xaharejn xahariet');
    expect(await texts('', { text: 'xahar' })).toBe('xahar');
  });

  it('refuses criteria that the script does not understand', async () => {
    await expect(search('mlt', { criteria: 'Number = plurl' })).rejects.toThrow(/plural/);
    for (const criteria of ['NS and', 'NS\0', "NS'; --"]) {
      await expect(search('mlt', { criteria })).rejects.toMatchObject({ code: 'invalid-criteria' });
    }
  });

  it('reports the bundles without a label, on the command line too', async () => {
    expect(await store.json('odl', 'unlabelled', '--variety', 'mlt')).toMatchObject({
      total: 2,
      items: [
        { features: 'Number=dual Gender=masculine', forms: 1, example: 'xaharejn' },
        { features: 'Number=plural', forms: 3, example: 'djar' },
      ],
    });
    const allowed = await store.all('varieties/mlt/odl/unlabelled', { allowed: true, limit: 1 });
    expect(allowed.map(({ forms }) => forms)).toEqual([3, 1, 0]);
    expect((await store.cli('odl', 'search', 'NSF', '--variety', 'mlt')).stdout).toMatch(
      /^kelba +NSF +Number=singular/,
    );
  });

  it('gives old entries the defaults of a new script', async () => {
    await setScript('mlt', `enum State { free, bound } ${SCRIPT.replace('Gender = * }', 'Gender = *; State = * }')}`);
    expect(await texts('State = free')).toBe('djar kelba kotba xahar xaharejn xahariet');
  });

  it('knows what happened while there was no script', async () => {
    await store.send('DELETE', 'varieties/mlt/odl');
    await expect(search('mlt')).rejects.toMatchObject({ code: 'unknown-odl-script' });
    await store.send('DELETE', `meanings/${kelba}`);
    await addLexeme('bieb', '2');
    await setScript('mlt', SCRIPT);
    await store.add('notes', entry('mlt-000', 'mara', 'NSF'));
    expect(await texts('NS')).toBe('bieb mara xahar');
  });

  it('answers as of any revision, in SQL too, and the same after rebuilds', async () => {
    const rows = await store.rows();
    for (const words of [['--approver', 'notes'], ['--approver', 'tables'], []]) {
      await store.json('rebuild', ...words);
      for (const [asOf, answer] of history) expect(await search('mlt', { asOf })).toEqual(answer);
    }
    expect(await store.rows()).toEqual(rows);
    for (const [revision, { items }] of history) {
      const statement = 'select text, bundle, label from lexicon.full_forms where held @> $1::int order by text';
      expect(await store.sql(statement, [revision])).toEqual(
        items.map(({ text, bundle, label }) => ({ text, bundle, label })),
      );
    }
  });
});

describe('the bundles that a script allows', () => {
  itWithSharedData('are 45 without a label, of the paper’s 65 common nouns', 'odl/paper-maltese.odl', async (path) => {
    await setScript('ita', await readFile(path, 'utf8'));
    const unlabelled = (query) => store.all('varieties/ita/odl/unlabelled', query);
    expect(await store.get('varieties/ita/odl/unlabelled', { class: 'CommonNoun' })).toMatchObject({ total: 45 });
    expect(new Set((await unlabelled({ class: 'CommonNoun', limit: 7 })).map(({ features }) => features)).size).toBe(
      45,
    );
    expect(await unlabelled({ allowed: true, limit: 300 })).toHaveLength(1093 - 65 - 20);
  });

  it('are paged when they are too many to count, past all that a label covers', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `A${index}`);
    const enums = names.map((name) => `enum ${name} { no, yes }`).join(' ');
    await setScript(
      'fin',
      `${enums} class C { ${names.map((name) => `${name} = *`).join('; ')} } define L on C { A0 = no }`,
    );
    const first = await store.get('varieties/fin/odl/unlabelled', { allowed: true, limit: 1 });
    const second = await store.get('varieties/fin/odl/unlabelled', { allowed: true, limit: 1, after: first.next });
    expect(first).toMatchObject({ total: null, items: [{ bundle: { A0: 'yes', A38: 'no', A39: 'no' } }] });
    expect(second.items).toMatchObject([{ bundle: { A0: 'yes', A38: 'no', A39: 'yes' } }]);
  });
});

describe('a search by bits', () => {
  const range = (length) => Array.from({ length }, (_, index) => index);

  /**
   * Attribute A0 tells the class. Each class has some of the others, and `A1 = v1` removes A2. A word is a class and a
   * bundle, and a label some of the values of a word.
   */
  function randomLexicon(seed, attributes) {
    const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 20_000 });
    const below = (bound) => dice.pop() % bound;
    const oneOf = (items) => items[below(items.length)];
    const values = range(attributes).map((index) => range(index === 0 ? 3 : 2 + below(4)).map((each) => `v${each}`));
    const classes = values[0].map((own, index) => ({
      name: `C${index}`,
      allows: values
        .map((all, number) => [
          `A${number}`,
          number === 0 ? [own] : all.filter((value) => value === 'v0' || below(4) > 0),
        ])
        .filter((_, number) => number < 2 || below(4) > 0),
    }));
    const words = range(60).map((index) => {
      const { name, allows } = oneOf(classes);
      const bundle = Object.fromEntries(allows.map(([attribute, allowed]) => [attribute, oneOf(allowed)]));
      if (bundle.A1 === 'v1') delete bundle.A2;
      return { text: `w${100 + index}`, class: name, bundle };
    });
    const labels = range(5).map((index) => {
      const word = oneOf(words);
      return {
        name: `L${index}`,
        class: word.class,
        fixed: Object.entries(word.bundle).filter(() => below(attributes) < 2),
      };
    });
    const source = [
      ...values.map((all, index) => `enum A${index} { ${all.join(', ')} }`),
      ...classes.map(
        ({ name, allows }) => `class ${name} { ${allows.map(([a, all]) => `${a} = ${all.join('|')}`).join('; ')} }`,
      ),
      'if (A1 == v1) { !A2 }',
      ...labels.map(
        (label) => `define ${label.name} on ${label.class} { ${label.fixed.map((pair) => pair.join('=')).join('; ')} }`,
      ),
    ].join('\n');

    /** Criteria, and the plain filter that they stand for. */
    function criteria(depth) {
      const kind = depth === 0 ? below(4) : below(10);
      if (kind === 0) {
        const { name, class: own = name, fixed = [] } = oneOf([...labels, ...classes]);
        return [
          name,
          (word) => word.class === own && fixed.every(([attribute, value]) => word.bundle[attribute] === value),
        ];
      }
      if (kind < 4) {
        const number = below(attributes);
        const wanted = range(1 + below(2)).map(() => oneOf([...values[number], 'undefined']));
        const has = (word) => wanted.includes(word.bundle[`A${number}`] ?? 'undefined');
        return [`A${number} ${kind === 1 ? '!=' : '='} ${wanted.join(' | ')}`, (word) => has(word) !== (kind === 1)];
      }
      const [[left, one], [right, other]] = [criteria(depth - 1), criteria(depth - 1)];
      if (kind < 6) return [`not ${left}`, (word) => !one(word)];
      if (kind < 8) return [`(${left} and ${right})`, (word) => one(word) && other(word)];
      return [`(${left} or ${right})`, (word) => one(word) || other(word)];
    }
    return { source, words, criteria };
  }

  it.each([
    ['ron-000', 3, 8],
    ['tur-000', 7, 16],
    ['deu-000', 40, 128],
  ])('equals a plain filter, in %s with %i attributes and more than %i bits', async (variety, attributes, bits) => {
    const { source, words, criteria } = randomLexicon(attributes, attributes);
    const spelled = ({ class: name, bundle }) =>
      [name, ...Object.entries(bundle).map((pair) => pair.join('='))].join(' ');
    await setScript(variety, source);
    await store.import(
      'notes',
      words.map((word) => entry(variety, word.text, spelled(word))),
      { add: true },
    );
    const widths = await store.sql('select distinct length(bits) from lexicon.full_forms where variety = $1', [
      variety,
    ]);
    expect(widths.map(({ length }) => length > bits)).toEqual([true]);

    const totals = new Set();
    for (const [text, passes] of range(40).map(() => criteria(3))) {
      const expected = words.filter(passes).map(({ text, bundle }) => ({ text, bundle }));
      const [path, query] = [`varieties/${variety}/odl/forms`, { criteria: text, limit: 25 }];
      const found = (await store.all(path, query)).map(({ text, bundle }) => ({ text, bundle }));
      const { total } = await store.get(path, query);
      expect({ text, total, found }).toEqual({ text, total: expected.length, found: expected });
      totals.add(total);
    }
    expect(totals.size).toBeGreaterThan(10);
  });
});
