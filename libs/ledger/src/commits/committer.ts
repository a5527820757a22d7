import { Mutex } from 'async-mutex';
import { StreamMoved, type EventLog } from '#event-log';
import {
  commitAfter,
  commitsAfter,
  encodeCommit,
  headAt,
  LEDGER_STREAM,
  type Commit,
  type CommitContent,
  type Head,
} from './commit.js';

/** Appends to the ledger stream. Processes race for each revision; within one process, commits take turns. */
export class Committer {
  private readonly turn = new Mutex();

  constructor(
    private readonly log: EventLog,
    private newest: Head,
  ) {}

  /** The head as the log has it now. */
  async head(): Promise<Head> {
    for await (const commit of commitsAfter(this.log, this.newest)) this.see(commit);
    return this.newest;
  }

  /**
   * Commits what was decided against `base`, after any commits made since. Gives nothing if one of those touched a
   * scope that the decision relied on, which must then be made again.
   */
  commit(base: Head, reliedOn: ReadonlySet<string>, content: CommitContent): Promise<Commit | undefined> {
    return this.turn.runExclusive(async () => {
      let head = base;
      for (let behind = this.newest.revision > base.revision; ; behind = true) {
        for await (const missed of behind ? commitsAfter(this.log, head) : []) {
          if (missed.scopes.some((scope) => reliedOn.has(scope))) return undefined;
          head = headAt(missed);
        }
        const commit = commitAfter(head, content);
        try {
          await this.log.append(LEDGER_STREAM, head.revision, [encodeCommit(commit)]);
          this.see(commit);
          return commit;
        } catch (error) {
          if (!(error instanceof StreamMoved)) throw error;
        }
      }
    });
  }

  private see(commit: Commit): void {
    if (commit.revision > this.newest.revision) this.newest = headAt(commit);
  }
}
