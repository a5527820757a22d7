import { EntitySchema } from 'typeorm';
import { VERSIONED_COLUMNS } from '#ledger';
import { evolveEditors } from '../editors/events.js';
import { Register, type Version } from '../register.js';
import { scope } from '../scopes.js';
import type { Approver, ApproverEvent } from './approver.js';

const OPTIONAL_TEXT = { type: 'text', nullable: true } as const;

export const approvers = new Register<Approver, ApproverEvent>({
  noun: 'approver',
  key: 'label',
  scope: scope.approver,
  entity: new EntitySchema<Version<Approver>>({
    name: 'approvers',
    columns: {
      id: { type: 'bigint' },
      label: { type: 'text', collation: 'C', primary: true },
      registered: { type: 'timestamptz' },
      title: OPTIONAL_TEXT,
      author: OPTIONAL_TEXT,
      publisher: OPTIONAL_TEXT,
      year: { type: 'smallint', nullable: true },
      url: OPTIONAL_TEXT,
      isbn: OPTIONAL_TEXT,
      quality: { type: 'smallint' },
      group: { type: 'integer', nullable: true, name: 'source_group' },
      note: OPTIONAL_TEXT,
      license: OPTIONAL_TEXT,
      rightsClaim: { ...OPTIONAL_TEXT, name: 'rights_claim' },
      rightsHolder: { ...OPTIONAL_TEXT, name: 'rights_holder' },
      varieties: { type: 'text', array: true },
      needsReview: { type: 'boolean', name: 'needs_review' },
      editors: { type: 'text', array: true },
      ...VERSIONED_COLUMNS,
      added: { ...VERSIONED_COLUMNS.added, primary: true },
    },
    indices: [{ name: 'approvers_by_id', columns: ['id'] }],
  }),
  keyOf: (event) => event.approver,
  begin: (event, { time }) =>
    event.type === 'ApproverRegistered'
      ? { id: event.serial, label: event.approver, registered: new Date(time), editors: [], ...event.record }
      : undefined,
  evolve(approver, event) {
    if (event.type === 'ApproverRegistered') return { ...approver, ...event.record };
    if (event.type === 'ApproverChanged') return { ...approver, ...event.changes };
    return evolveEditors(approver, event);
  },
});
