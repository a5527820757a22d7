import type { NewEvent, StoredEvent } from '#event-log';

/** One fact, as plain JSON. Its `type` is the name under which it is stored, and never changes. */
export interface LedgerEvent {
  type: string;
}

/**
 * A committed event. Its serial is its place among all committed events, from 1. Whatever an event brings into being
 * takes that serial as its ID, so IDs are never reused and every replay gives the same ones.
 */
export type Recorded<Event extends LedgerEvent = LedgerEvent> = Event & { serial: number };

type Fields = Record<string, unknown>;

/** Turns the fields of one version of an event into those of the next. */
export type Upcaster = (fields: Fields) => Fields;

/** Every type of a family of events, with its upcasters from version 1 on. A type with none is at version 1. */
export type EventVersions<Event extends LedgerEvent = LedgerEvent> = Record<Event['type'], Upcaster[]>;

/** Writes events in their newest version, and reads every version as the newest. */
export class EventCodec {
  private readonly upcasters: Map<string, Upcaster[]>;

  constructor(families: EventVersions[]) {
    this.upcasters = new Map(families.flatMap((family) => Object.entries(family)));
  }

  encode({ type, ...fields }: LedgerEvent): NewEvent {
    return { type, version: this.upcastersOf(type).length + 1, json: JSON.stringify(fields) };
  }

  decode(event: StoredEvent, eventsBefore: number): Recorded {
    const { type, version, json, position } = event;
    const upcasters = this.requireKnown(event);
    let fields = JSON.parse(json) as Fields;
    if (version <= upcasters.length) for (const upcast of upcasters.slice(version - 1)) fields = upcast(fields);
    fields.type = type;
    fields.serial = eventsBefore + position + 1;
    return fields as unknown as Recorded;
  }

  requireKnown({ type, version }: NewEvent): Upcaster[] {
    const upcasters = this.upcastersOf(type);
    if (version > upcasters.length + 1) throw new Error(`${type} version ${version} needs a newer Lexledger`);
    return upcasters;
  }

  private upcastersOf(type: string): Upcaster[] {
    const upcasters = this.upcasters.get(type);
    if (!upcasters) throw new Error(`${type} is not a type of event that this Lexledger knows`);
    return upcasters;
  }
}
