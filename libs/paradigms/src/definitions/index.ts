import type { Feature } from '#lexicon';
import { abbreviations, SetAbbreviationsHandler } from './abbreviations.js';
import { ListLinkedDefinitionsHandler } from './definitions-of-lexeme.js';
import { HAS_LINKS, ListLinkedLexemesHandler } from './lexemes-of-meaning.js';

export { Abbreviation, SetAbbreviations } from './abbreviations.js';
export { LinkedDefinition, ListLinkedDefinitions } from './definitions-of-lexeme.js';
export { LinkedLexeme, ListLinkedLexemes } from './lexemes-of-meaning.js';

export const definitionsFeature: Feature = {
  handlers: [ListLinkedDefinitionsHandler, ListLinkedLexemesHandler, SetAbbreviationsHandler],
  documents: [abbreviations],
  projections: [
    {
      name: 'definition links',
      version: 1,
      events: {},
      entities: [],
      lateIndexes: [
        `create index meanings_by_identifier on assertions (approver, text) where kind = 'identifier'`,
        `create index lexemes_by_link on documents using gin ((content->'definitions') jsonb_path_ops) where ${HAS_LINKS}`,
      ],
    },
  ],
};
