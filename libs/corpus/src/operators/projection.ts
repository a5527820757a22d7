import type { Projection } from '#ledger';
import { FORMS } from '../dictionary/index.js';
import { rootOf, SQL_FUNCTIONS, UNIT, unitOf } from './sql-functions.js';

const FORM_ROWS = FORMS.map(
  ({ code, name, wordClass, plainClass, paperClass }) =>
    `(${code}, '${name}', '${wordClass}', '${plainClass}', '${paperClass}')`,
);

/** It has no tables of its own: only the lexical data type, over those of the texts and the codes. */
export const operatorsProjection: Projection = {
  name: 'operators',
  version: 1,
  events: {},
  entities: [],
  // An index needs the type before the schema of the views is made, and users' views need it to outlive a rebuild.
  async seed(transaction) {
    if (await transaction.first(`select from pg_namespace where nspname = 'lexical'`)) return;
    await transaction.run(`
      create schema lexical;
      grant usage on schema lexical to public;
      create type ${UNIT} as (variety text collate "C", id integer, descr smallint, spelling text collate "C")`);
  },
  queryIndexes: [
    `create index text_units_by_root_unit on text_units ((${rootOf('variety', 'id')}))`,
    'create index lexical_units_by_lemma on lexical_units (lemma, variety)',
  ],
  views: [
    {
      schema: 'corpus',
      name: 'cod_text',
      description: 'A unit of a text as it is now. The lexical operators take its column `lex`.',
      query: `select text_id as tno, sentence as sno, position, id, descr, ${unitOf('variety', 'id', 'descr', 'surface')} as lex
              from text_units where removed is null`,
    },
    {
      schema: 'corpus',
      name: 'forms',
      description: 'A form of a word class. A unit’s `descr` is its code times 100, plus that of a semantic feature.',
      query: `select * from (values ${FORM_ROWS.join(', ')}) forms (code, form, class, w_class, wcl)`,
    },
  ],
  async publish(transaction) {
    await transaction.run(SQL_FUNCTIONS.join(';\n'));
  },
};
