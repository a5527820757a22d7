import { join } from 'node:path';
import { choicesOf } from '../support/contracts-schemas.js';
import { keepContract, readJson } from '../support/contracts.js';
import { start, temporaryFolder } from '../support/processes.js';
import { apiBreaks, routesOf } from './api-breaks.js';

let document;

beforeAll(async () => {
  const folder = await temporaryFolder();
  const path = join(folder.path, 'openapi.json');
  expect(await start('dist/apps/server/src/write-openapi.js', [path]).ended).toMatchObject({ status: 0 });
  document = await readJson(path).finally(folder.remove);
});

it('keeps the promises of the OpenAPI document', () => keepContract('openapi.json', document, apiBreaks));

function described([name, { parameters = [], responses }]) {
  const answers = Object.entries(responses)
    .filter(([status]) => /^20[01]$/.test(status))
    .flatMap(([, { content }]) => choicesOf(content?.['application/json']?.schema ?? {}, document));
  return {
    name: name.replace(' /api/v1/', ' '),
    isGet: name.startsWith('GET '),
    segments: name.split('/').slice(1),
    names: parameters.filter((each) => each.in !== 'header').map((each) => each.name),
    takes: (...names) => names.every((wanted) => parameters.some((each) => each.name === wanted)),
    lists: answers.some(({ properties }) => properties?.items?.type === 'array'),
    gives: (field) => answers.some(({ properties = {} }) => field in properties),
  };
}

const ACCOUNTS = /(session|\/(sign-in-links|password|tokens|tokens\/\{id\}|account|email))$/;

/** Each rule, whether a route keeps it, and the routes that need not, by the reason. */
const PATTERN = [
  [
    'has its path in kebab-case',
    ({ segments }) => segments.every((each) => /^(\{\w+\}|[a-z][a-z\d]*(-[a-z\d]+)*(\.csv)?)$/.test(each)),
    {},
  ],
  [
    'has its parameters in camelCase',
    ({ names }) => names.every((name) => /^[a-z][a-z\d]*([A-Z][a-z\d]+)*$/.test(name)),
    {},
  ],
  ['that lists `items` gives `next`', ({ isGet, lists, gives }) => !isGet || !lists || gives('next'), {}],
  [
    'that gives `next` takes `after`',
    ({ isGet, gives, takes }) => !isGet || !gives('next') || takes('after'),
    {
      'the list is short, and comes whole':
        /^GET (licenses|word-classes|model-suggestions|jobs|users\/\{alias\}\/tokens)$/,
    },
  ],
  [
    'that takes `after` takes `limit`',
    ({ takes }) => !takes('after') || takes('limit'),
    { 'a stream has no pages': /^GET changes$/ },
  ],
  [
    'that commits takes `message`, `wait` and Idempotency-Key',
    ({ isGet, takes }) => isGet || takes('asOf') || takes('message', 'wait', 'Idempotency-Key'),
    {
      'credentials and addresses are kept outside the ledger': ACCOUNTS,
      'it only examines what it is sent': /^POST (inspections|model-trials|odl-checks)$/,
      'it runs the store, and adds no revision of its own': / (jobs\/\{id\}|rebuilds|restorations|reporting-roles)$/,
      'it makes several commits, and a repetition makes only those that are missing': /^POST text-setups$/,
    },
  ],
  [
    'that reads the ledger takes `asOf` and `minRevision`',
    ({ isGet, takes }) => !isGet || takes('asOf', 'minRevision'),
    {
      'credentials and addresses are kept outside the ledger': ACCOUNTS,
      'it never changes': /^GET (licenses|word-classes|pictures\/\{sha256\})$/,
      'it names its revisions itself': /^GET (revisions\/\{revision\}|differences|changes)$/,
      'it tells of the running store': /^GET (jobs.*|verification|backup|projections|\/metrics|\/health.*)$/,
    },
  ],
];

it.each(PATTERN)('every route %s', (_, keeps, exceptions) => {
  const others = [...routesOf(document)].map(described).flatMap((route) => (keeps(route) ? [] : route.name));
  const patterns = Object.values(exceptions);
  expect(others.filter((name) => !patterns.some((pattern) => pattern.test(name)))).toEqual([]);
  expect(patterns.filter((pattern) => !others.some((name) => pattern.test(name)))).toEqual([]);
});
