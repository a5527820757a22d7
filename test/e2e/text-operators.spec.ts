import { randomBytes } from 'node:crypto';
import { query } from '../support/databases.js';
import { addText, setUpEnglish } from '../support/english.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const ROLE = `reader_${randomBytes(6).toString('hex')}`;
let url;
const read = (statement, values = []) => query(url, statement, values);
const evaluate = (expression, more = {}) => store.get('lexical-values', { expression, ...more });

const WORDS = [
  ...['VERB go MOTION', 'VERB act ACTION', 'VERB decide COGNITION', 'VERB stop', 'VERB copy', 'NOUN datum'],
  ...[
    'NOUN birth EVENT',
    'NOUN copy ARTIFACT',
    'NOUN ion SUBSTANCE',
    'ADJ happy',
    'ADJ unhappy',
    'ADJ big',
    'NOUN kindness QUALITY',
  ],
  ...Object.entries({ action: 'act', decision: 'decide' }).map(([text, root]) => ({
    text,
    root,
    wordClass: 'NOUN',
    features: ['ACTION'],
    frequency: 10,
  })),
];
/** Each has one form in its class, so that both sides speak of the same unit. */
const SAMPLE = Object.entries({
  VERB: 'went gone goes born stopping copies decides',
  AUX: 'am were been is',
  NOUN: 'data datum copies action decision kindness birth tomorrow',
  ADJ: 'unhappy happier biggest better',
  ADV: 'abroad sooner',
  PRON: 'he him she his its we them those myself who',
  DET: 'the these',
  ADP: 'during',
  CCONJ: 'and',
  NUM: 'two',
}).flatMap(([wordClass, texts]) =>
  texts.split(' ').map((text) => ({ eval: `${text}:${wordClass}`, sql: `word('${text}', '${wordClass}')` })),
);

beforeAll(async () => {
  await setUpEnglish(store, WORDS);
  await addText(store, 'walk', 'She went to New Harbour. He goes there, and they have gone too. Ada was born there.');
  ({ url } = await store.json('reporting-role', ROLE));
}, 60_000);
afterAll(() => query(process.env.TEST_DATABASE_URL, `drop role if exists ${ROLE}`));

async function expectAgreement(cases) {
  const [row] = await read(`select ${cases.map(({ sql }, index) => `${sql} as "${index}"`).join(', ')}`);
  const evaluated = await Promise.all(cases.map(async (each) => [each.eval, (await evaluate(each.eval)).value]));
  expect(cases.map((each, index) => [each.eval, row[index]])).toEqual(evaluated);
  expect(new Set(Object.values(row)).size).toBeGreaterThan(1);
}

it('evaluates on the command line', async () => {
  expect(await store.json('text', 'eval', 'lexform(past, root(goes))')).toEqual({ value: 'went' });
  expect((await store.cli('text', 'eval', 'went', '--alternatives')).stdout).toMatch(
    /^went +VERB +past +of go +MOTION +\(\d+0000,64\d\d\)/,
  );
  expect(await store.cli('text', 'eval', 'root(went')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('column 10'),
  });
});

it('answers as of a revision, and names the words that it lacks', async () => {
  expect(await evaluate('root(went)', { asOf: 0 })).toEqual({ value: null, unknown: ['went'] });
});

it('gives the same in SQL for the unary operators', async () => {
  const lexical = ['root', 'prefix', 'end', 'feat'];
  for (const name of [...lexical, 'w_class', 'wcl', 'tense', 'number', 'degree', 'kind', 'gender', 'case', 'length']) {
    const printed = lexical.includes(name) ? 'spelling' : '';
    await expectAgreement(
      SAMPLE.map((word) => ({ eval: `${name}(${word.eval})`, sql: `${printed}(corpus.${name}(${word.sql}))` })),
    );
  }
});

it('gives the same in SQL for forms and for order', async () => {
  for (const form of ['sing', 'pl', 'past', 'part', 'pres_3rd_sing', 'superlative', 'poss_m_sing']) {
    await expectAgreement(
      SAMPLE.map((word) => ({
        eval: `lexform(${form}, ${word.eval})`,
        sql: `spelling(lexform('${form}', ${word.sql}))`,
      })),
    );
  }
  const pairs = [[SAMPLE[0], SAMPLE[0]], ...SAMPLE.slice(1).map((word, index) => [SAMPLE[index], word])];
  for (const name of ['equal', 'less_eq', 'gr_eq']) {
    await expectAgreement(
      pairs.map(([a, b]) => ({ eval: `${name}(${a.eval}, ${b.eval})`, sql: `${name}(${a.sql}, ${b.sql})` })),
    );
  }
});

it('joins and parts words in SQL', async () => {
  const operand = (text) => (text.includes('-') ? `affix('${text}')` : `word('${text}')`);
  const cases = [
    'concat act -ion',
    'concat decide -ion',
    'concat un- happy',
    'concat happy -ion',
    'delete action -ion',
    'delete decision -ion',
    'delete unhappy un-',
    'delete action -ness',
  ];
  await expectAgreement(
    cases.map((each) => {
      const [name, ...operands] = each.split(' ');
      return {
        eval: `${name}(${operands.join().replaceAll('-', '')})`,
        sql: `spelling(${name}(${operands.map(operand)}))`,
      };
    }),
  );
});

it('searches encoded texts by root through an index, also after a rebuild', async () => {
  const search = `select spelling(lex) as word, tense(lex) from cod_text where root(lex) = root(word('go')) order by sno, position`;
  const expected = [
    { word: 'went', tense: 'past' },
    { word: 'goes', tense: 'pres_3rd_sing' },
    { word: 'gone', tense: 'part' },
  ];
  expect(await read(search)).toEqual(expected);
  await store.json('rebuild');
  expect(await read(search)).toEqual(expected);
  // So small a table would be read whole.
  const plan = await query(
    `${url}${url.includes('?') ? '&' : '?'}options=-c%20enable_seqscan%3Doff`,
    `explain ${search}`,
  );
  expect(JSON.stringify(plan)).toContain('text_units_by_root_unit');
  expect(
    await read(`select spelling(root(lex)) as root, corpus.end(lex) as ending from cod_text where id < 0 and sno = 1`),
  ).toEqual([{ root: 'New Harbour', ending: null }]);
});
