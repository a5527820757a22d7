import type { VarietyUid } from '#core';
import type { EventVersions, LedgerEvent } from '#ledger';
import { KINDS, type Assertion, type Kind } from './facts.js';

/**
 * A meaning's ID or, for one that this changeset brings into being, `#` and the position of its MeaningAsserted event.
 * A changeset is written before its place in the ledger is known, and so before its new IDs are.
 */
export type MeaningRef = number | `#${number}`;

export type Direction = 'Asserted' | 'Retracted';

interface About<Noun extends Capitalize<Kind>> {
  type: `${Noun}${Direction}`;
  approver: string;
  meaning: MeaningRef;
}

export type MeaningEvent =
  | About<'Meaning'>
  | (About<'Identifier'> & { text: string })
  | (About<'Denotation' | 'Definition' | 'Domain'> & { variety: VarietyUid; text: string })
  | (About<'WordClass'> & { variety: VarietyUid; text: string; wordClass: string })
  | (About<'Metadatum'> & { variety: VarietyUid; text: string; variable: string; value: string });

type EventType = MeaningEvent['type'];

/** The stored names, spelt out so that no refactoring can change them. */
const TYPES = {
  meaning: { Asserted: 'MeaningAsserted', Retracted: 'MeaningRetracted' },
  identifier: { Asserted: 'IdentifierAsserted', Retracted: 'IdentifierRetracted' },
  denotation: { Asserted: 'DenotationAsserted', Retracted: 'DenotationRetracted' },
  wordClass: { Asserted: 'WordClassAsserted', Retracted: 'WordClassRetracted' },
  metadatum: { Asserted: 'MetadatumAsserted', Retracted: 'MetadatumRetracted' },
  definition: { Asserted: 'DefinitionAsserted', Retracted: 'DefinitionRetracted' },
  domain: { Asserted: 'DomainAsserted', Retracted: 'DomainRetracted' },
} as const satisfies Record<Kind, Record<Direction, EventType>>;

const KIND_OF_TYPE = Object.fromEntries(
  KINDS.flatMap((kind) => Object.values(TYPES[kind]).map((type) => [type, kind])),
) as Record<EventType, Kind>;

export const MEANING_EVENTS = Object.fromEntries(
  Object.keys(KIND_OF_TYPE).map((type): [string, EventVersions[string]] => [type, []]),
) as EventVersions<MeaningEvent>;

export function isMeaningEvent<Event extends LedgerEvent>(event: Event): event is Event & MeaningEvent {
  return event.type in KIND_OF_TYPE;
}

export function isRetraction({ type }: MeaningEvent): boolean {
  return type === TYPES[KIND_OF_TYPE[type]].Retracted;
}

export function eventFor(direction: Direction, approver: string, meaning: MeaningRef, what: Assertion): MeaningEvent {
  const { kind, variety, text, variable, value } = what;
  switch (kind) {
    case 'meaning':
      return { type: TYPES[kind][direction], approver, meaning };
    case 'identifier':
      return { type: TYPES[kind][direction], approver, meaning, text };
    case 'wordClass':
      return { type: TYPES[kind][direction], approver, meaning, variety, text, wordClass: value };
    case 'metadatum':
      return { type: TYPES[kind][direction], approver, meaning, variety, text, variable, value };
    default:
      return { type: TYPES[kind][direction], approver, meaning, variety, text };
  }
}

export function assertionIn(event: MeaningEvent): Assertion {
  const fields: Partial<Record<'type' | 'variety' | 'text' | 'variable' | 'value' | 'wordClass', string>> = event;
  const { variety = '', text = '', variable = '', wordClass = '', value = wordClass } = fields;
  return { kind: KIND_OF_TYPE[event.type], variety, text, variable, value };
}

export function meaningId(meaning: MeaningRef, { eventsBefore }: { eventsBefore: number }): number {
  return typeof meaning === 'number' ? meaning : eventsBefore + Number(meaning.slice(1)) + 1;
}
