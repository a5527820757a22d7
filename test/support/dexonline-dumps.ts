// Small dumps in both of dexonline's schemas, written from its documentation. Their models have only a few cells.

/** Each table is its column names and then its rows. */
export function mysqldump(tables) {
  const literal = (value) =>
    typeof value === 'string' ? `'${value.replace(/[\\'"]/g, '\\$&').replaceAll('\n', '\\n')}'` : (value ?? 'NULL');
  const statements = Object.entries(tables).flatMap(([name, [columns, ...rows]]) => [
    `--\n-- Table structure for table \`${name}\`\n--`,
    `DROP TABLE IF EXISTS \`${name}\`;`,
    `CREATE TABLE \`${name}\` (${columns.replace(/\w+/g, '\n  `$&` text,')}\n  PRIMARY KEY (\`id\`)\n) ENGINE=InnoDB;`,
    `LOCK TABLES \`${name}\` WRITE;`,
    `/*!40000 ALTER TABLE \`${name}\` DISABLE KEYS */;`,
    rows.length > 0
      ? `INSERT INTO \`${name}\` VALUES ${rows.map((row) => `(${row.map(literal).join()})`).join()};`
      : '',
    'UNLOCK TABLES;',
  ]);
  return `-- A licence, which isn't SQL.\n${statements.join('\n')}\n`;
}

const numbered = (rows) => rows.map((row, index) => [index + 1, ...row]);

function common() {
  return {
    ConstraintMap: [
      'id code inflectionId variant',
      ...numbered([
        ['S', 11, -1],
        ['v', 87, 1],
      ]),
    ],
    Inflection: [
      'id description modelType rank animate',
      [1, 'Substantiv masculin, singular', 'M', 1, 0],
      [9, 'Substantiv feminin, singular', 'F', 1, 0],
      [11, 'Substantiv feminin, plural', 'F', 3, 0],
      [13, 'Substantiv feminin, singular, articulat', 'F', 2, 0],
      [33, 'Adjectiv feminin, singular', 'A', 1, 0],
      [52, 'Verb, Participiu', 'V', 1, 0],
      [87, 'Substantiv masculin, Vocativ, singular', 'M', 2, 1],
    ],
    Model: [
      'id modelType number description exponent',
      [1, 'F', '117', '', "c'arte"],
      [2, 'M', '12', '', "cop'il"],
      [3, 'A', '2', '', 'înalt'],
      [4, 'V', '103', '', "speri'a"],
      [5, 'T', '1', 'temporar', ''],
      [6, 'F', '12', '', "mon'edă"],
      [7, 'F', '62', '', "mon'edă"],
    ],
    ModelDescription: [
      'id modelId inflectionId variant applOrder recommended transformId accentShift vowel',
      ...numbered([
        [1, 9, 0, 0, 1, 1, 101, ''],
        [1, 11, 0, 1, 1, 3, 2, 'ă'],
        [1, 11, 0, 0, 1, 4, 2, 'ă'],
        [1, 11, 0, 2, 1, 2, 2, 'ă'],
        [1, 13, 0, 0, 1, 5, 101, ''],
        [2, 1, 0, 0, 1, 1, 101, ''],
        [2, 87, 0, 0, 1, 6, 101, ''],
        [2, 87, 1, 0, 0, 7, 101, ''],
        [3, 33, 0, 0, 1, 8, 100, ''],
        [4, 52, 0, 0, 1, 9, 101, ''],
        [6, 11, 0, 0, 1, 10, 101, ''],
        [7, 11, 0, 0, 1, 11, 101, ''],
        [7, 11, 0, 1, 1, 12, 101, ''],
      ]),
    ],
    ModelType: [
      'id code description canonical',
      ...numbered([...'AFMTV'].map((code) => [code, '', code]).concat([['VT', 'verb tranzitiv', 'V']])),
    ],
    ParticipleModel: ['id verbModel adjectiveModel', [1, '103', '2']],
    Transform: [
      'id transfFrom transfTo',
      ...numbered('> a>ă t>ț e>i >a >ule >e >ă >t ă>e ă>i d>z'.split(' ').map((pair) => pair.split('>'))),
    ],
    User: ['id nick email password', [1, 'redactor', 'redactor@example.org', '5f4dcc3b5aa765d6']],
    Source: [
      'id shortName urlName name author year canDistribute',
      [1, 'MD', 'mic', 'Mic dicționar', null, '1958-1961', 1],
      [2, 'Glosar', '', 'Glosar', null, '', 1],
    ],
    Definition: [
      'id userId sourceId lexicon internalRep status',
      [1, 1, 1, 'carte', "@C'ARTE,@ $cărți,$ #s. f.# Scriere tipărită;\nvolum.", 0],
      [2, 1, 1, 'parte', 'Bucată dintr-un întreg.', 0],
      [3, 1, 1, 'cal', 'Animal de călărie.', 1],
      [4, 1, 1, 'cal', 'Greșit.', 2],
      [5, 1, 2, 'copil', 'Ascuns.', 3],
    ],
  };
}

const LINKS = [
  [1, 1],
  [2, 2],
  [3, 3],
  [3, 4],
  [4, 5],
];

export function todaysTables() {
  return {
    EntryDefinition: [
      'id entryId definitionId',
      ...numbered(LINKS.map(([lexeme, definition]) => [100 + lexeme, definition])),
    ],
    EntryLexeme: ['id entryId lexemeId', ...numbered([1, 2, 3, 4].map((lexeme) => [100 + lexeme, lexeme]))],
    Lexeme: [
      'id form description noAccent compound modelType modelNumber restriction notes',
      [1, "c'arte", '', 0, 0, 'F', '117', '', ''],
      [2, "p'arte", '', 0, 0, 'F', '117', '', 'De verificat cu redactor@example.org'],
      [3, "c'al", '', 0, 0, 'M', '12', 'v', ''],
      [4, "cop'il", '', 0, 0, 'M', '12', '', ''],
      [5, "speri'a", '', 0, 0, 'VT', '103', '', ''],
      [6, "m'are", '', 0, 0, 'T', '1', '', ''],
      [7, "m'are", '', 0, 0, 'T', '1', '', ''],
      [8, "o\\'cl'ock", '', 0, 0, 'T', '1', '', ''],
      [9, "câine-l'up", '', 0, 1, 'M', '', '', ''],
    ],
    ...common(),
  };
}

export function olderTables() {
  return {
    Lexem: [
      'id comment form noAccent description',
      ...numbered(["c'arte", "p'arte", "c'al", "cop'il", "mon'edă"].map((form) => [null, form, 0, ''])),
    ],
    LexemDefinitionMap: ['id lexemId definitionId', ...numbered(LINKS)],
    LexemModel: [
      'id lexemId displayOrder modelType modelNumber restriction isLoc',
      ...numbered([
        [1, 1, 'F', '117', '', 1],
        [2, 1, 'F', '117', 'S', 0],
        [3, 1, 'M', '12', 'v', 1],
        [4, 1, 'M', '12', '', 1],
        [5, 2, 'F', '62', '', 0],
        [5, 1, 'F', '12', '', 1],
      ]),
    ],
    ...common(),
  };
}
