import type { EntitySchema } from 'typeorm';
import type { EventVersions, LedgerEvent, Projection } from '#ledger';
import { approvers } from './approvers/approvers.js';
import { standardLanguageCodes } from './languages/codes.js';
import { languages } from './languages/languages.js';
import type { Register } from './register.js';
import { NEW_USER, OWNER } from './users/user.js';
import { users } from './users/users.js';
import { varieties } from './varieties/varieties.js';

const EDITOR_EVENTS = { EditorPermitted: [], EditorRevoked: [] };

function projectionOf<Item extends object, Event extends LedgerEvent>(
  register: Register<Item, Event>,
  events: EventVersions<Event>,
  seed?: Projection['seed'],
): Projection<Event> {
  const { entity } = register.definition;
  return {
    name: entity.options.name,
    version: 1,
    events,
    entities: [entity as EntitySchema],
    seed,
    apply: (transaction, batch, commit) => register.project(transaction, batch, commit),
  };
}

export const registryProjections: Projection[] = [
  projectionOf(users, { UserEnrolled: [], UserChanged: [] }, async ({ entities }) => {
    const owner = { ...NEW_USER, id: 0, alias: OWNER, approved: true, superuser: true, added: 0 };
    await entities.insert(users.definition.entity, owner);
  }),
  projectionOf(languages, { LanguageCodeAdded: [] }, (transaction) => {
    const rows = [...standardLanguageCodes().values()].map(({ code, type, name }) => [code, type, name, 0]);
    return transaction.copy('languages (code, type, name, added)', [rows]);
  }),
  projectionOf(varieties, { VarietyAdded: [], VarietyChanged: [], ...EDITOR_EVENTS }),
  projectionOf(approvers, { ApproverRegistered: [], ApproverChanged: [], ...EDITOR_EVENTS }),
];
