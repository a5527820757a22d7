import { messageOf, quoted, Refusal } from '#core';
import { MAX_APPEND_BYTES, sizeOf, StreamMoved, type EventLog, type NewEvent } from '#event-log';
import { checkChangeset, type Changeset } from '../changesets/changeset.js';
import { ChangesetWriter } from '../changesets/writer.js';
import { EMPTY, encodeCommit, headAt, LEDGER_STREAM, type Head } from '../commits/commit.js';
import type { Ledger } from '../ledger.js';
import type { Watch } from '../projections/rebuild.js';
import { lockReadModels } from '../projections/tables.js';
import type { FilePart } from './files.js';
import type { KeptRow } from './format.js';
import { readBackup } from './read-backup.js';

const NOT_EMPTY = new Refusal(
  'conflict',
  'store-not-empty',
  'A backup is restored only into an empty store. Use a new data folder, or a new database and stream prefix.',
);

/** Takes what a backup holds besides the ledger. */
export interface Keeper {
  /** A backup with files of any other table is refused. */
  fileTables: string[];
  keepFilePart(part: FilePart): Promise<void>;
  keepRows(rows: KeptRow[]): Promise<void>;
}

/**
 * Loads a backup into an empty store. The whole file is checked before anything is written. A log cannot take back
 * what it was given, so a restore that is cut off leaves the first revisions, and running it again adds the rest.
 */
export async function restoreBackup(ledger: Ledger, path: string, keeper: Keeper, watch: Watch): Promise<Head> {
  const start = await ledger.committer.head();
  const { head, kept } = await check(ledger, path, start, keeper, watch);
  await ledger.database.longTransaction(async (transaction) => {
    await lockReadModels(transaction); // Keeps readers from half a history, and writers from building on one.
    await write(ledger.log, path, start, keeper, kept, watch).catch((error: unknown) => {
      throw error instanceof StreamMoved ? NOT_EMPTY : error;
    });
  });
  watch.onProgress?.({ phase: 'projecting', done: 0 });
  await ledger.runner.reach(head.revision);
  return head;
}

async function check(
  { replayer }: Ledger,
  path: string,
  start: Head,
  { fileTables }: Keeper,
  { signal, onProgress }: Watch,
) {
  const kept: KeptRow[] = [];
  let head = EMPTY;
  let continues = start.revision === 0;
  for await (const part of readBackup(path)) {
    signal?.throwIfAborted();
    if ('kept' in part) kept.push(part.kept);
    else if ('file' in part) {
      if (fileTables.includes(part.file.table)) continue;
      const message = `The backup has files of ${quoted(part.file.table)}, which this Lexledger does not keep. Upgrade it.`;
      throw new Refusal('invalid', 'backup-unreadable', message);
    } else if ('commit' in part) {
      continues ||= part.commit.previous === start.hash;
      head = headAt(part.commit);
      onProgress?.({ phase: 'checking', done: head.revision, total: part.of });
    } else {
      try {
        for (const event of part.events) replayer.codec.requireKnown(event);
      } catch (error) {
        throw new Refusal('invalid', 'backup-unreadable', `Revision ${head.revision + 1}: ${messageOf(error)}.`);
      }
    }
  }
  if (!continues) throw NOT_EMPTY;
  return { head, kept };
}

async function write(log: EventLog, path: string, start: Head, keeper: Keeper, kept: KeptRow[], watch: Watch) {
  let [written, seen] = [start.revision, 0];
  let commits: NewEvent[] = [];
  let bytes = 0;
  const flush = async () => {
    if (commits.length > 0) await log.append(LEDGER_STREAM, written, commits);
    [written, commits, bytes] = [written + commits.length, [], 0];
  };

  let copy: ChangesetCopy | undefined;
  for await (const part of readBackup(path)) {
    if ('commit' in part && ++seen > start.revision) {
      const event = encodeCommit(part.commit);
      if (bytes + sizeOf(event) > MAX_APPEND_BYTES) await flush();
      commits.push(event);
      bytes += sizeOf(event);
      watch.onProgress?.({ phase: 'restoring', done: seen, total: part.of });
    } else if ('events' in part && seen >= start.revision) {
      if (written === 0) watch.signal?.throwIfAborted();
      copy ??= new ChangesetCopy(log, part.changeset);
      await copy.writer.write(part.events);
      if (!part.isLast) continue;
      await copy.finish();
      copy = undefined;
    } else if ('file' in part) await keeper.keepFilePart(part.file);
  }
  // The last commit comes last of all: until it is there, the restore can be run again.
  await keeper.keepRows(kept);
  await flush();
}

/** Writes a changeset that an earlier, cut-off restore may have begun. */
class ChangesetCopy {
  readonly writer: ChangesetWriter;
  private begunBefore = false;

  constructor(
    private readonly log: EventLog,
    private readonly changeset: Changeset,
  ) {
    const append: EventLog['append'] = (...what) =>
      log.append(...what).catch((error: unknown) => {
        if (!(error instanceof StreamMoved)) throw error;
        this.begunBefore = true;
      });
    this.writer = new ChangesetWriter({ append }, changeset.id);
  }

  async finish(): Promise<void> {
    await this.writer.finish();
    if (this.begunBefore) await checkChangeset(this.log, this.changeset);
  }
}
