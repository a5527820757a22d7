import type { Projection } from '#ledger';
import { eventsOf } from '#lexicon';
import { deriveRevision } from './derive.js';
import { passageDocuments, textDocuments } from './kinds.js';
import { Sentences, Texts, UNIT_INDEXES, Units } from './tables.js';

const UNIT = `sentence, position, start, stop, kind, surface, lemma, root, class, form, prefix, ending, feature, known,
              variety, id, descr`;

export const textsProjection: Projection = {
  name: 'texts',
  version: 1,
  events: eventsOf([textDocuments, passageDocuments]),
  entities: [Texts, Sentences, Units] as Projection['entities'],
  queryIndexes: UNIT_INDEXES,
  views: [
    {
      schema: 'corpus',
      name: 'texts',
      description: 'A text as it is now. `dictionary` is the revision that encoded it.',
      query: 'select id, name, approver, variety, sentences, units, dictionary from texts where removed is null',
    },
    {
      schema: 'corpus',
      name: 'sentences',
      description: 'A sentence of a text as it is now.',
      query: 'select text_id, sentence, start, stop, content from text_sentences where removed is null',
    },
    {
      schema: 'corpus',
      name: 'units',
      description: 'A word, mark, phrase, number or date of a text as it is now, with its code.',
      query: `select text_id, ${UNIT} from text_units where removed is null`,
    },
    {
      schema: 'corpus',
      name: 'unit_history',
      description: 'The same at every revision: `held @> 12` gives those of revision 12.',
      query: `select text_id, ${UNIT}, added, removed, int4range(added, removed) as held from text_units`,
    },
  ],
  finish: (transaction, { revision }) => deriveRevision(transaction, revision),
};
