import { BATCH_BYTES } from '../batches.js';
import type { NewEvent, StoredEvent } from '../port.js';

/** Large enough to compress well, and small enough to fetch for the sake of one event. */
const BLOCK_BYTES = 128 * 1024;

/**
 * Consecutive events of one append, a line `TYPE VERSION JSON` for each. A row for each event would take half as much
 * room again, and a fifth of an import's time.
 */
export interface Block {
  /** That of its first event. */
  position: number;
  events: number;
  /** Of the events' JSON alone. */
  bytes: number;
  lines: string;
}

export function blocksOf(events: readonly NewEvent[], position: number): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  for (const { type, version, json } of events) {
    if (!block || block.bytes >= BLOCK_BYTES) blocks.push((block = { position, events: 0, bytes: 0, lines: '' }));
    block.lines += `${type} ${version} ${json}\n`;
    block.bytes += Buffer.byteLength(json);
    block.events++;
    position++;
  }
  return blocks;
}

/** The batch that starts at a position within the first block. */
export function batchIn(blocks: Pick<Block, 'position' | 'lines'>[], from: number, maxEvents: number): StoredEvent[] {
  const batch: StoredEvent[] = [];
  let bytes = 0;
  for (const block of blocks) {
    let { position } = block;
    for (const line of block.lines.slice(0, -1).split('\n')) {
      if (position++ < from) continue;
      const afterType = line.indexOf(' ');
      const afterVersion = line.indexOf(' ', afterType + 1);
      const json = line.slice(afterVersion + 1);
      const version = Number(line.slice(afterType + 1, afterVersion));
      batch.push({ position: position - 1, type: line.slice(0, afterType), version, json });
      bytes += Buffer.byteLength(json);
      if (batch.length === maxEvents || bytes >= BATCH_BYTES) return batch;
    }
  }
  return batch;
}
