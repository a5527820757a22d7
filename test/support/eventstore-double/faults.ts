import { failure, grpc } from './protocol.js';

/** The faults that a test has ordered and that have yet to strike. */
export class Faults {
  silent = false;
  lostReplies = [];
  failures = [];
  stalls = [];

  /** Asked once an append has been carried out. */
  losesReply(stream, fail) {
    const loss = stream.includes(this.lostReplies[0]?.stream ?? '') ? this.lostReplies.shift() : undefined;
    if (loss && !loss.silently) fail(failure(grpc.status.UNAVAILABLE, 'Connection dropped'));
    return loss !== undefined;
  }

  eventsBeforeStall() {
    return this.stalls.shift() ?? Infinity;
  }
}
