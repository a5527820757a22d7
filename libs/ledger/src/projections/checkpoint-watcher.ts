import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '#core';
import type { Sql } from '#database';
import { readCheckpoint } from './tables.js';

/** Long enough for a projector to hear of a commit, or for a server to start its background thread. */
const PATIENCE_MS = 5000;
const LONGEST_PAUSE_MS = 100;

/** The lock is that of `lockReadModels`. */
const PROJECTING = `
  select from pg_locks l join pg_database d on d.oid = l.database and d.datname = current_database()
  where locktype = 'advisory' and objid = hashtext('lexledger.project')::oid`;

export class NoProjector extends Refusal {
  constructor(readonly revision: number) {
    const cause = `Revision ${revision} is safe in the log, but no process is making it readable`;
    const wayOut = 'Start "lexledger project", or see its log if it is running.';
    super('unavailable', 'no-projector', `${cause}, and this server has LEXLEDGER_PROJECTING=false. ${wayOut}`);
  }
}

/** Waits while another process projects, however long that takes, and refuses when none does. */
export class CheckpointWatcher {
  /** Set from a wait that ended in vain until there is a sign of a projector. Later waits are refused at once. */
  unattended?: NoProjector;

  constructor(
    private readonly sql: Sql,
    private readonly signal: AbortSignal,
  ) {}

  /** Gives the checkpoint once it is past a revision. The log must hold a later one. */
  async pass(revision: number): Promise<number> {
    let lastSign = performance.now();
    for (let pause = 1; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
      // The lock is looked at first: a projector that has just let go of it has moved the checkpoint.
      const isDue = this.unattended !== undefined || pause === LONGEST_PAUSE_MS;
      const isAtWork = isDue && (await this.sql.first(PROJECTING)) !== undefined;
      const checkpoint = await readCheckpoint(this.sql);
      if (isAtWork || checkpoint.revision > revision) [lastSign, this.unattended] = [performance.now(), undefined];
      if (checkpoint.revision > revision) return checkpoint.revision;
      if (performance.now() - lastSign > PATIENCE_MS) this.unattended = new NoProjector(revision + 1);
      if (this.unattended) throw this.unattended;
      if (this.signal.aborted) throw new Refusal('unavailable', 'server-stopping', 'The server is stopping.');
      await sleep(pause);
    }
  }
}
