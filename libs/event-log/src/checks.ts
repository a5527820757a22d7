import { collect } from '#core';
import { positionAfter } from './batches.js';
import { AppendTooLarge, MAX_APPEND_BYTES, sizeOf, StreamMoved, type EventLog, type NewEvent } from './port.js';

export function checkSize(events: readonly NewEvent[]): void {
  const bytes = events.reduce((sum, event) => sum + sizeOf(event), 0);
  if (bytes > MAX_APPEND_BYTES) throw new AppendTooLarge(bytes);
}

/** All that an append of no events does. */
export async function checkLength(log: EventLog, stream: string, expectedLength: number): Promise<void> {
  const tail = (await collect(log.read(stream, { from: Math.max(expectedLength - 1, 0), limit: 2 }))).flat();
  if (positionAfter(tail) !== expectedLength) throw new StreamMoved(stream, expectedLength);
}
