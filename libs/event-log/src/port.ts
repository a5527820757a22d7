import { Refusal } from '#core';

export interface NewEvent {
  /** One word. */
  type: string;
  /** The version of this type's schema. */
  version: number;
  /** An object as `JSON.stringify` writes it. Digests are taken of this text, so a log gives it back unchanged. */
  json: string;
}

export interface StoredEvent extends NewEvent {
  /** From 0, without gaps. */
  position: number;
}

export interface ReadRange {
  from?: number;
  limit?: number;
}

/** All that Lexledger asks of an event store. Events are read in batches, none of them empty. */
export abstract class EventLog {
  /**
   * Appends all of the events or none, provided that the stream holds exactly `expectedLength` events. A lost reply
   * is retried without writing twice. Throws StreamMoved, AppendTooLarge or LogUnavailable.
   */
  abstract append(stream: string, expectedLength: number, events: readonly NewEvent[]): Promise<void>;

  /** Reads what the stream holds now, including every append that was acknowledged. A missing stream is empty. */
  abstract read(stream: string, range?: ReadRange): AsyncIterable<StoredEvent[]>;

  /** Reads from a position onward, then waits for more. Outlasts outages with no gap or repeat; ends on abort. */
  abstract follow(stream: string, from: number, signal: AbortSignal): AsyncIterable<StoredEvent[]>;

  abstract close(): Promise<void>;
}

/** EventStoreDB refuses an append of 1 MiB. Both logs keep below that, so that a store can move between them. */
export const MAX_APPEND_BYTES = 1_000_000;

const METADATA_BYTES = 32;

/** An event's size as EventStoreDB counts it: data, metadata, and the type name in UTF-16. */
export function sizeOf({ type, json }: NewEvent): number {
  return Buffer.byteLength(json) + METADATA_BYTES + 2 * type.length;
}

/** Another writer appended first. Nothing was written. */
export class StreamMoved extends Error {
  constructor(stream: string, expectedLength: number) {
    super(`Stream ${stream} does not hold exactly ${expectedLength} events`);
  }
}

export class AppendTooLarge extends Refusal {
  constructor(bytes: number) {
    super('too-large', 'append-too-large', `An append of ${bytes} bytes is past the limit of ${MAX_APPEND_BYTES}.`);
  }
}

/** The log did not answer in time. An append that ends this way may or may not have been written. */
export class LogUnavailable extends Refusal {
  constructor(cause: string) {
    super('unavailable', 'log-unavailable', `The event log is not available: ${cause}`);
  }
}
