import { EntitySchema } from 'typeorm';
import { VERSIONED_COLUMNS } from '#ledger';
import { evolveEditors } from '../editors/events.js';
import { Register, type Version } from '../register.js';
import { scope } from '../scopes.js';
import type { Variety, VarietyEvent } from './variety.js';

export const varieties = new Register<Variety, VarietyEvent>({
  noun: 'variety',
  key: 'uid',
  scope: scope.variety,
  entity: new EntitySchema<Version<Variety>>({
    name: 'varieties',
    columns: {
      id: { type: 'bigint' },
      uid: { type: 'text', collation: 'C', primary: true },
      label: { type: 'text' },
      permitsSynonymy: { type: 'boolean', name: 'permits_synonymy' },
      permitsAmbiguity: { type: 'boolean', name: 'permits_ambiguity' },
      approvedCharacters: { type: 'jsonb', name: 'approved_characters' },
      exemplarCharacters: { type: 'jsonb', name: 'exemplar_characters' },
      editors: { type: 'text', array: true },
      ...VERSIONED_COLUMNS,
      added: { ...VERSIONED_COLUMNS.added, primary: true },
    },
    indices: [{ name: 'varieties_by_revision', columns: ['added'] }],
  }),
  keyOf: (event) => event.variety,
  begin: (event) =>
    event.type === 'VarietyAdded' ? { id: event.serial, uid: event.variety, editors: [], ...event.record } : undefined,
  evolve(variety, event) {
    if (event.type === 'VarietyAdded') return { ...variety, ...event.record };
    if (event.type === 'VarietyChanged') return { ...variety, ...event.changes };
    return evolveEditors(variety, event);
  },
});
