/* global module */
const { imports } = module.require('./package.json');

/** What each library may import. One that is not listed may import no other. */
const MAY_IMPORT = {
  core: [],
  'data-folder': ['core'],
  formats: ['core'],
  database: ['core'],
  'event-log': ['database', 'core'],
  ledger: ['event-log', 'database', 'core'],
  registry: ['ledger', 'event-log', 'database', 'core'],
  lexicon: ['registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  paradigms: ['lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  odl: ['paradigms', 'lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  tsdb: ['paradigms', 'lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  corpus: ['paradigms', 'lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  reporting: ['lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
  'panlex-api': ['lexicon', 'registry', 'formats', 'ledger', 'event-log', 'database', 'core'],
};

const TESTS = ['\\.spec\\.ts$', '^test/', '^libs/[^/]+/test/'];
const ENTRY_POINTS = Object.values(imports).map(({ source }) => `^${source.slice(2).replaceAll('.', '\\.')}$`);

const rules = [
  ...Object.entries(MAY_IMPORT).map(([library, others]) => ({
    name: `direction-of-${library}`,
    comment: `libs/${library} may import: ${others.join(', ') || 'no other library'}.`,
    from: { path: `^libs/${library}/`, pathNot: TESTS },
    to: { path: '^(apps|libs|bench)/', pathNot: `^libs/(${[library, ...others].join('|')})/` },
  })),
  {
    name: 'library-has-a-place',
    comment: 'Add the library to MAY_IMPORT.',
    from: { path: '^libs/([^/]+)/', pathNot: [`^libs/(${Object.keys(MAY_IMPORT).join('|')})/`, ...TESTS] },
    to: { path: '^(apps|libs|bench)/', pathNot: '^libs/$1/' },
  },
  {
    name: 'through-an-entry-point',
    comment: 'A library or an app is entered only through a file that "imports" in package.json names.',
    from: { path: '^((?:apps|libs)/[^/]+)/', pathNot: TESTS },
    to: { path: '^(apps|libs)/', pathNot: ['^$1/', ...ENTRY_POINTS] },
  },
  {
    name: 'no-cycles',
    comment: 'Only types, which are gone at run time, may refer to each other in a circle.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'rules-need-no-framework',
    comment: 'Rules, parsers and algorithms import neither Nest nor TypeORM.',
    from: {
      path: [
        '/rules\\.ts$',
        '^libs/(core|formats)/',
        '^libs/odl/src/language/',
        '^libs/corpus/src/(dictionary|encoding|phrases)/',
        '^libs/tsdb/src/(schemas|files)/',
      ],
    },
    to: { path: 'node_modules/(@nestjs|typeorm)/' },
  },
  {
    name: 'data-folder-stays-light',
    comment: 'Every command loads this library before it does anything else.',
    from: { path: '^libs/data-folder/', pathNot: TESTS },
    to: { path: 'node_modules/', pathNot: 'node_modules/(@types/)?pg/' },
  },
  {
    name: 'source-imports-no-tests',
    from: { pathNot: TESTS },
    to: { path: TESTS },
  },
  {
    name: 'only-what-is-installed-with-us',
    comment: 'An installed Lexledger has its "dependencies" and nothing else.',
    from: { path: '^(libs|apps/(server|cli))/', pathNot: TESTS },
    to: { dependencyTypes: ['npm-dev', 'npm-no-pkg', 'npm-unknown'], pathNot: 'node_modules/@types/' },
  },
  {
    name: 'every-import-resolves',
    comment: 'The other rules cannot see an import that leads nowhere.',
    from: {},
    to: { couldNotResolve: true },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['source', 'import', 'require', 'node', 'default'],
    },
  },
};
