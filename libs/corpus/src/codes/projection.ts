import { EntitySchema } from 'typeorm';
import { groupBy } from '#core';
import type { Projection } from '#ledger';
import { Codes, LEXICAL_UNIT_INDEXES, LexicalUnits } from '../texts/tables.js';
import { UNIT_COLUMNS, type CodeEvent } from './events.js';

/** The revisions of a variety's dictionary that `lexical_units` was brought up to. */
const CodedDictionaries = new EntitySchema<{ variety: string; dictionary: number; added: number }>({
  name: 'coded_dictionaries',
  columns: {
    variety: { type: 'text', collation: 'C', primary: true },
    dictionary: { type: 'integer', primary: true },
    added: { type: 'integer' },
  },
});

const MANY_BLOCKS = 50;

const VALUES = UNIT_COLUMNS.map((_, index) => (index < 2 ? `(u->>${index})::int` : `u->>${index}`));
const DESCRIPTION = UNIT_COLUMNS.slice(4);

const LIST = `
  insert into lexical_units (variety, listed, ${UNIT_COLUMNS.join()})
  select $1, true, ${VALUES.join()} from jsonb_array_elements($2) u
  on conflict (variety, id, descr, lemma, spelling) do update
  set (listed, ${DESCRIPTION.join()}) = (true, ${DESCRIPTION.map((column) => `excluded.${column}`).join()})`;

const UNLIST = `
  update lexical_units set listed = false from jsonb_array_elements($2) u
  where (variety, id, descr, lemma, spelling) = ($1, ${VALUES.slice(0, 4).join()})`;

const NOTE = 'insert into coded_dictionaries (variety, dictionary, added) values ($1, $2, $3)';

export const codesProjection: Projection<CodeEvent> = {
  name: 'codes',
  version: 1,
  events: { RootsCoded: [], PhrasesCoded: [], UnitsListed: [], UnitsUnlisted: [], DictionaryCoded: [] },
  entities: [Codes, LexicalUnits, CodedDictionaries] as EntitySchema[],
  queryIndexes: LEXICAL_UNIT_INDEXES,
  views: [
    {
      schema: 'corpus',
      name: 'codes',
      description: 'The code of a root, or the negative code of a phrase. It never changes.',
      query: 'select variety, code, spelling, added from lexical_codes',
    },
    {
      schema: 'corpus',
      name: 'dictionary',
      description: 'A lexical unit that the dictionary has (`listed`), once had, or that a text has used.',
      query: `select variety, spelling, lemma, class, form, root, prefix, ending, feature, id, descr, listed
              from lexical_units`,
    },
  ],
  async apply(transaction, events, { revision }) {
    const codes = events.flatMap((event) =>
      'spellings' in event
        ? event.spellings.map((text, index) => [
            event.variety,
            event.first + Math.sign(event.first) * index,
            text,
            revision,
          ])
        : [],
    );
    if (codes.length > 0) await transaction.copy('lexical_codes (variety, code, spelling, added)', [codes]);
    const blocks = events.flatMap((event) => ('units' in event ? event : []));
    for (const same of groupBy(blocks, ({ type, variety }) => type + variety).values()) {
      const [{ type, variety }] = same;
      await transaction.run(type === 'UnitsListed' ? LIST : UNLIST, [
        variety,
        JSON.stringify(same.flatMap(({ units }) => units)),
      ]);
    }
    for (const event of events) {
      if (event.type === 'DictionaryCoded') await transaction.run(NOTE, [event.variety, event.dictionary, revision]);
    }
  },
  // One event makes many rows, and the ledger renews statistics only after many events.
  async finish(transaction, { changeset }) {
    if (changeset.events > MANY_BLOCKS) await transaction.run('analyze (skip_locked) lexical_codes, lexical_units');
  },
};
