import { EventEmitter } from 'node:events';
import { failure, grpc } from './protocol.js';

export const NO_STREAM = -1;

const UUID = /^(?!0{8}(-0{4}){3}-0{12})[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The streams of a cluster, and EventStoreDB's rules for appending to them. Emits `append`. */
export class Store extends EventEmitter {
  streams = new Map();
  offset = 0;

  constructor(maxAppendSize) {
    super();
    this.maxAppendSize = maxAppendSize;
    this.setMaxListeners(0);
  }

  events(stream) {
    return this.streams.get(stream) ?? [];
  }

  /** `expected` is a revision, NO_STREAM, `any` or `exists`. The outcome is `written`, `wrong` or `too-large`. */
  append(stream, expected, proposed) {
    if (stream === '' || stream === '$$' || proposed.some(({ id, type }) => !UUID.test(id) || !type)) {
      throw failure(grpc.status.INVALID_ARGUMENT, 'Invalid stream name, event id or event type');
    }
    const size = proposed.reduce(
      (sum, { data, metadata, type }) => sum + data.length + metadata.length + 2 * type.length,
      0,
    );
    if (size > this.maxAppendSize) return { outcome: 'too-large' };

    const events = this.events(stream);
    const current = events.length - 1;
    const start = this.startOf(events, expected, proposed);
    if (start === events.length) {
      this.write(stream, proposed);
    } else if (start === undefined || !proposed.every(({ id }, index) => events[start + index]?.id === id)) {
      return { outcome: 'wrong', revision: current };
    }
    return { outcome: 'written', revision: start + proposed.length - 1 };
  }

  /** Where the events belong. Anywhere but the end of the stream, they must be there already. */
  startOf(events, expected, [first]) {
    if (typeof expected === 'number') return expected + 1;
    if (expected === 'exists' && events.length === 0) return undefined;
    const earlier = events.findLastIndex(({ id }) => id === first?.id);
    return earlier < 0 ? events.length : earlier;
  }

  write(stream, proposed) {
    const events = this.events(stream);
    const created = String(BigInt(Date.now()) * 10_000n);
    for (const event of proposed) {
      // Positions in the whole log are byte offsets: they rise, but not by one.
      this.offset += 100 + event.data.length;
      events.push({ ...event, created, offset: this.offset });
    }
    if (events.length > 0) this.streams.set(stream, events);
    this.emit('append');
  }
}
