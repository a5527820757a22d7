import { jsonEvent, type EventData, type RecordedEvent } from '@eventstore/db-client';
import { messageOf } from '#core';
import type { NewEvent, StoredEvent } from '../port.js';

/** Each call makes a new event id, by which the server knows an append that it has already written. */
export function toEventData({ type, version, json }: NewEvent): EventData {
  return jsonEvent({ type, data: JSON.parse(json) as Record<string, unknown>, metadata: { version } });
}

/** Never throws: whatever is stored comes back as text, for the digest of its changeset to refuse. */
export function toStoredEvent({ revision, type, data, metadata }: RecordedEvent): StoredEvent {
  return { position: Number(revision), type, version: versionIn(metadata), json: textOf(data) };
}

function versionIn(metadata: unknown): number {
  const version = typeof metadata === 'object' && metadata !== null && 'version' in metadata && metadata.version;
  return typeof version === 'number' ? version : 0;
}

/** The client hands over parsed JSON, a string when parsing failed, or the bytes of an event that is not JSON. */
function textOf(data: unknown): string {
  if (typeof data === 'string') return data;
  if (ArrayBuffer.isView(data)) return Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString();
  try {
    return JSON.stringify(data);
  } catch (error) {
    return `Unreadable event: ${messageOf(error)}`; // Nested deeper than the stack allows.
  }
}
