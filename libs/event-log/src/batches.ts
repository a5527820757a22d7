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
    const batch = await fetch(from, Math.min(limit, BATCH_EVENTS));
    if (batch.length === 0) return;
    from = positionAfter(batch);
    limit -= batch.length;
    yield batch;
  }
}

export function positionAfter(batch: readonly StoredEvent[]): number {
  return (batch.at(-1)?.position ?? -1) + 1;
}
