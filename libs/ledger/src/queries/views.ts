import { coalesced, Refusal } from '#core';
import type { Database, Sql } from '#database';
import type { Committer } from '../commits/committer.js';
import type { ProjectionRunner } from '../projections/runner.js';
import { readCheckpoint } from '../projections/tables.js';
import type { View, When } from '../view.js';
import type { Replica } from './replica.js';

/** Finds the revision that a reader means, and a server that has it: the replica if it can be, else the primary. */
export class Views {
  private readonly checkpoint = coalesced(() => readCheckpoint(this.primary));

  constructor(
    private readonly primary: Database,
    private readonly replica: Replica | undefined,
    private readonly committer: Committer,
    private readonly runner: ProjectionRunner,
  ) {}

  async at({ asOf, minRevision = 0 }: When): Promise<View> {
    const isExact = typeof asOf === 'number';
    const needed = Math.max(minRevision, isExact ? asOf : 0);
    // Whoever asks for the newest must get every write that this server has acknowledged.
    const enough = isExact ? needed : Math.max(needed, this.runner.readable);
    const standby = this.replica && (await this.replica.view());
    if (standby && standby.revision >= enough) return rewind(standby, asOf);
    if (isExact && needed <= this.runner.readable) return { sql: this.primary, revision: asOf };
    return rewind({ sql: this.primary, revision: await this.newest(needed) }, asOf);
  }

  private async newest(needed: number): Promise<number> {
    const { revision } = await this.checkpoint();
    if (needed <= revision) return revision;
    const head = await this.committer.head();
    if (needed > head.revision) {
      const message = `There is no revision ${needed}; the newest is ${head.revision}.`;
      throw new Refusal('not-found', 'unknown-revision', message);
    }
    await this.runner.reach(needed);
    return needed;
  }
}

async function rewind({ sql, revision }: View, asOf: When['asOf']): Promise<View> {
  return { sql, revision: asOf instanceof Date ? await revisionAt(sql, asOf) : (asOf ?? revision) };
}

async function revisionAt(sql: Sql, time: Date): Promise<number> {
  const last = await sql.first<{ revision: number }>(
    'select revision from commits where time <= $1 order by time desc, revision desc limit 1',
    [time],
  );
  return last?.revision ?? 0;
}
