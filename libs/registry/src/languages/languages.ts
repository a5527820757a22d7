import { EntitySchema } from 'typeorm';
import { VERSIONED_COLUMNS } from '#ledger';
import { Register, type Version } from '../register.js';
import { scope } from '../scopes.js';
import type { LanguageCode } from './codes.js';

export interface LanguageEvent {
  type: 'LanguageCodeAdded';
  language: LanguageCode;
}

/** The ISO 639 codes, which are there from revision 0, and the codes that the store has added. */
export const languages = new Register<LanguageCode, LanguageEvent>({
  noun: 'language',
  key: 'code',
  scope: scope.language,
  entity: new EntitySchema<Version<LanguageCode>>({
    name: 'languages',
    columns: {
      code: { type: 'text', collation: 'C', primary: true },
      type: { type: 'text' },
      name: { type: 'text' },
      ...VERSIONED_COLUMNS,
      added: { ...VERSIONED_COLUMNS.added, primary: true },
    },
    indices: [{ name: 'languages_by_revision', columns: ['added'] }],
  }),
  keyOf: (event) => event.language.code,
  begin: (event) => event.language,
  evolve: (_standard, event) => event.language,
});
