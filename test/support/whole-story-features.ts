import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { word } from './client.js';

export const example = (path) => readFileSync(`examples/${path}`, 'utf8');

export const GRAMMAR = JSON.parse(example('romanian-models.json'));
export const HORSE = readFileSync('examples/horse.png');
export const HORSE_HASH = createHash('sha256').update(HORSE).digest('hex');

/** The example profile as a zip, with some of its files replaced. */
function zippedProfile(replaced = {}) {
  const zip = new ZipFile();
  for (const name of readdirSync('examples/profile')) {
    zip.addBuffer(Buffer.from(replaced[name] ?? example(`profile/${name}`)), name, { mtime: new Date(2026, 0) });
  }
  zip.end();
  return buffer(zip.outputStream);
}

const FOX = {
  identifier: 'fox',
  denotations: [
    word('eng:fox'),
    { ...word('ron:vulpe'), wordClasses: ['noun'], metadata: [{ variable: 'gender', value: 'f' }] },
  ],
  definitions: [word('eng:a wild relative of the dog')],
  domains: [word('eng:zoology')],
};
const { type: _type, number: _number, ...MODEL } = GRAMMAR.models.find(({ type }) => type === 'F');
const FEMININE = { short: 's. f.', expansion: 'substantiv feminin' };
const LEXEME = { variety: 'ron-000', form: "r'asă", models: [{ type: 'F', number: '1' }] };
const PICTURE = `approvers/atlas/pictures/${HORSE_HASH}`;
const DEATH = 'varieties/eng-000/statements/relation/death';
const TYPE = { description: 'interjecție', inflections: [{ key: 'base', description: 'forma de bază' }] };

const first = async (client, path, query) => (await client.get(path, query)).items[0].id;
const foxPath = async (client) =>
  `meanings/${await first(client, 'meanings', { approver: 'animals', identifier: 'fox' })}`;
const lexemePath = async (client) => `lexemes/${await first(client, 'lexemes', { text: 'rasă' })}`;

/**
 * Everything that can be asserted. Each has the kind under which it is a document, the approver or variety that owns
 * it, the rows of the read models that hold it, the reads that show it (the first shows any change), and three requests, which add, alter and remove one.
 */
export const FEATURES = [
  {
    name: 'meanings',
    approver: 'animals',
    tables: { assertions: `approver in (select id from read_model.approvers where label = 'animals')` },
    reads: [
      ['translations', { text: 'fox', from: 'eng' }],
      ['meanings', { approver: 'animals', identifier: 'fox' }],
    ],
    add: () => ['POST', 'approvers/animals/meanings', { body: FOX }],
    alter: async (client) => [
      'POST',
      `${await foxPath(client)}/assertions`,
      { body: { kind: 'denotation', ...word('mlt:volpi') } },
    ],
    remove: async (client) => ['DELETE', await foxPath(client)],
  },
  {
    name: 'model types',
    kind: 'model-type',
    variety: 'ron-000',
    reads: [['varieties/ron/model-types/I']],
    add: () => ['PUT', 'varieties/ron/model-types/I', { body: TYPE }],
    alter: () => ['PUT', 'varieties/ron/model-types/I', { body: { ...TYPE, description: 'invariabil' } }],
    remove: () => ['DELETE', 'varieties/ron/model-types/I'],
  },
  {
    name: 'inflection models',
    kind: 'model',
    variety: 'ron-000',
    reads: [['varieties/ron/models/F/9']],
    add: () => ['PUT', 'varieties/ron/models/F/9', { body: MODEL }],
    alter: () => ['PUT', 'varieties/ron/models/F/9', { body: { ...MODEL, description: 'de probă' } }],
    remove: () => ['DELETE', 'varieties/ron/models/F/9'],
  },
  {
    name: 'lexemes',
    kind: 'lexeme',
    approver: 'ro',
    tables: { documents: `owner = 'ro'`, forms: `approver = 'ro'` },
    reads: [
      ['paradigms', { text: 'rasă', variety: 'ron' }],
      ['analyses', { word: 'rasele', variety: 'ron' }],
    ],
    add: () => ['POST', 'approvers/ro/lexemes', { body: LEXEME }],
    alter: async (client) => [
      'PATCH',
      await lexemePath(client),
      { body: { models: [{ ...LEXEME.models[0], restrictions: 'S' }] } },
    ],
    remove: async (client) => ['DELETE', await lexemePath(client)],
  },
  {
    name: 'abbreviations',
    kind: 'abbreviation',
    approver: 'ro-glosar',
    tables: { documents: `owner = 'ro-glosar'` },
    reads: [['documents', { kind: 'abbreviation', key: FEMININE.short }]],
    add: () => ['PUT', 'approvers/ro-glosar/abbreviations', { body: { abbreviations: [FEMININE] } }],
    alter: () => [
      'PUT',
      'approvers/ro-glosar/abbreviations',
      { body: { abbreviations: [{ ...FEMININE, expansion: 'feminin' }] } },
    ],
    remove: () => ['PUT', 'approvers/ro-glosar/abbreviations', { body: { abbreviations: [] } }],
  },
  {
    name: 'pictures',
    kind: 'picture',
    approver: 'atlas',
    tables: { documents: `owner = 'atlas'` },
    reads: [['pictures', { text: 'cal', variety: 'ron', unrevised: true }], [PICTURE]],
    add: () => [
      'POST',
      'approvers/atlas/pictures',
      { file: HORSE, query: { variety: 'ron', text: 'cal', lexemeApprover: 'ro' } },
    ],
    alter: () => [
      'POST',
      `${PICTURE}/tags`,
      {
        body: {
          label: 'cal',
          lexeme: { ...word('ron:cal'), approver: 'ro' },
          labelAt: { x: 12, y: 6 },
          target: { x: 28, y: 28 },
        },
      },
    ],
    remove: () => ['DELETE', PICTURE],
  },
  {
    name: 'ODL scripts',
    kind: 'odl-script',
    variety: 'mlt-000',
    reads: [['varieties/mlt/odl'], ['varieties/mlt/odl/forms', { criteria: 'Number == plural' }]],
    add: () => ['PUT', 'varieties/mlt/odl', { body: { source: example('grammar.odl') } }],
    alter: () => [
      'PUT',
      'varieties/mlt/odl',
      { body: { source: `${example('grammar.odl')}define PART on Particle\n` } },
    ],
    remove: () => ['DELETE', 'varieties/mlt/odl'],
  },
  {
    name: 'profiles',
    kind: 'profile',
    approver: 'suites',
    tables: { documents: `owner = 'suites'` },
    reads: [['profiles/agreement/rows', { query: 'select i-input where readings = 0' }], ['profiles']],
    add: async () => ['PUT', 'profiles/agreement', { file: await zippedProfile(), query: { approver: 'suites' } }],
    alter: async () => [
      'PUT',
      'profiles/agreement',
      {
        file: await zippedProfile({ parse: example('profile/parse').replace('5@5@2', '5@5@0') }),
        query: { approver: 'suites' },
      },
    ],
    remove: () => ['DELETE', 'profiles/agreement'],
  },
  {
    name: 'texts',
    kind: 'text',
    approver: 'lives',
    tables: { documents: `owner = 'lives'`, text_units: 'true' },
    reads: [['texts/curie/original'], ['concordance', { word: 'Poland' }], ['facts/birth']],
    add: () => [
      'PUT',
      'texts/curie',
      { file: example('texts/curie.txt').split('\n')[0], query: { approver: 'lives' } },
    ],
    alter: () => ['PUT', 'texts/curie', { file: example('texts/curie.txt') }],
    remove: () => ['DELETE', 'texts/curie'],
  },
  {
    name: 'statements',
    kind: 'statement',
    approver: 'english',
    tables: { documents: `owner = 'english'` },
    reads: [['varieties/eng/statements', { name: 'death' }], ['facts/death']],
    add: () => [
      'PUT',
      DEATH,
      { body: { text: 'name is person; when die; death_date is date after on' }, query: { approver: 'english' } },
    ],
    alter: () => ['PUT', DEATH, { body: { text: 'name is person; when die; death_place is place after in' } }],
    remove: () => ['DELETE', DEATH],
  },
];

/** One of a feature's requests as things stand now, ready for anyone to send with further parameters. */
export async function prepare(store, feature, step) {
  const [method, path, options = {}] = await feature[step](store);
  return (client, query = {}, headers = {}) =>
    client.send(method, path, { ...options, query: { ...options.query, ...query }, headers });
}
