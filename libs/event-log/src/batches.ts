import type { ReadRange, StoredEvent } from './port.js';

export const BATCH_EVENTS = 5000;

/** A batch ends with the event that reaches this size. */
export const BATCH_BYTES = 2_000_000;

/** Fetches each batch when it is asked for, so that nothing is held open while a consumer works or after it leaves. */
export async function* readInBatches(
  { from = 0, limit = Infinity }: ReadRange,
  fetch: (from: number, maxEvents: number) => Promise<StoredEvent[]>,
): AsyncGenerator<StoredEvent[]> {
  while (limit > 0) {
    const wanted = Math.min(limit, BATCH_EVENTS);
    const batch = await fetch(from, wanted);
    if (batch.length === 0) return;
    const isLast = !isFull(batch, wanted);
    from = positionAfter(batch);
    limit -= batch.length;
    yield batch;
    if (isLast) return;
  }
}

/** Whether the stream may have held more. */
export function isFull(batch: StoredEvent[], maxEvents = BATCH_EVENTS): boolean {
  return batch.length >= maxEvents || batch.reduce((sum, { json }) => sum + Buffer.byteLength(json), 0) >= BATCH_BYTES;
}

export function positionAfter(batch: readonly StoredEvent[]): number {
  return (batch.at(-1)?.position ?? -1) + 1;
}
