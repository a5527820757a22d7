import { batched, coalesced } from '#core';
import { AppendTooLarge, MAX_APPEND_BYTES, sizeOf, StreamMoved, type EventLog, type NewEvent } from '#event-log';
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

const KEPT_COMMITS = 256;

/** What was decided against `base`. It holds unless a later commit touches a scope that it relied on. */
export interface Decision {
  base: Head;
  reliedOn: ReadonlySet<string>;
  content: CommitContent;
}

type Verdict = Commit | 'overtaken' | 'no room' | AppendTooLarge;

/** Appends to the ledger stream. Processes race for each revision; within one, the commits that wait go in one append. */
export class Committer {
  /** The newest commits, without gaps, so that most decisions are checked without reading the log. */
  private readonly recent: Commit[] = [];
  private readonly join = batched((group: Decision[]) => this.append(group));

  /** The head as the log has it now. */
  readonly head = coalesced(() => this.catchUp());

  constructor(
    private readonly log: EventLog,
    private newest: Head,
  ) {}

  /** Gives nothing if the decision no longer holds, and must be made again. */
  async commit(decision: Decision): Promise<Commit | undefined> {
    const verdict = await this.join(decision);
    if (verdict instanceof AppendTooLarge) throw verdict;
    if (verdict === 'no room') return this.commit(decision);
    return verdict === 'overtaken' ? undefined : verdict;
  }

  /** The commits after one revision and up to another that this has seen, unless it has forgotten some. */
  recall(after: number, upTo = this.newest.revision): Commit[] | undefined {
    const forgotten = this.newest.revision - this.recent.length;
    return after < forgotten ? undefined : this.recent.slice(after - forgotten, upTo - forgotten);
  }

  private async append(group: Decision[]): Promise<Verdict[]> {
    for (;;) {
      const start = this.newest;
      const chain = new Chain(start);
      const verdicts: Verdict[] = [];
      for (const decision of group) {
        verdicts.push((await this.overtaken(decision, start)) ? 'overtaken' : chain.add(decision));
      }
      try {
        if (chain.events.length > 0) await this.log.append(LEDGER_STREAM, start.revision, chain.events);
        for (const commit of chain.commits) this.see(commit);
        return verdicts;
      } catch (error) {
        if (!(error instanceof StreamMoved)) throw error;
        await this.catchUp();
      }
    }
  }

  private async overtaken({ base, reliedOn }: Decision, head: Head): Promise<boolean> {
    const recalled = this.recall(base.revision, head.revision);
    if (recalled) return recalled.some((commit) => meets(commit, reliedOn));
    const limit = head.revision - base.revision;
    for await (const missed of commitsAfter(this.log, base, { limit })) if (meets(missed, reliedOn)) return true;
    return false;
  }

  private async catchUp(): Promise<Head> {
    for await (const commit of commitsAfter(this.log, this.newest)) this.see(commit);
    return this.newest;
  }

  private see(commit: Commit): void {
    if (commit.revision <= this.newest.revision) return;
    this.newest = headAt(commit);
    if (this.recent.push(commit) > KEPT_COMMITS) this.recent.shift();
  }
}

/** The commits of one append, each after the one before. */
class Chain {
  readonly commits: Commit[] = [];
  readonly events: NewEvent[] = [];
  private bytes = 0;

  constructor(private head: Head) {}

  add({ reliedOn, content }: Decision): Verdict {
    if (this.commits.some((earlier) => meets(earlier, reliedOn))) return 'overtaken';
    const commit = commitAfter(this.head, content);
    const event = encodeCommit(commit);
    const bytes = sizeOf(event);
    if (bytes > MAX_APPEND_BYTES) return new AppendTooLarge(bytes);
    if (this.bytes + bytes > MAX_APPEND_BYTES) return 'no room';
    this.bytes += bytes;
    this.head = headAt(commit);
    this.commits.push(commit);
    this.events.push(event);
    return commit;
  }
}

function meets({ scopes }: Commit, reliedOn: ReadonlySet<string>): boolean {
  return scopes.some((scope) => reliedOn.has(scope));
}
