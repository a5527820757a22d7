import { problem, type Place, type Problem, type VarietyUid } from '#core';
import type { CopyRow } from '#database';
import type { About, Entry, ReadItem } from '#formats';
import type { Recording } from '../changes/record-changes.js';
import { takeIn } from '../meanings/intake.js';

const ROWS_IN_BATCH = 500;

/** An entry's number, line and file, as an array that sorts in the order of the source. */
export type Origin = [entry: number, line: number, file: number];

/** Reads a source into the temporary table `incoming`, a row for each sound entry, and reports the others. */
export class Stage {
  entries = 0;
  about: About = {};
  /** Whether some entries are parts of meanings, to be joined by their keys. */
  keyed = false;
  readonly varieties = new Set<VarietyUid>();
  private readonly files: (string | undefined)[] = [];

  constructor(private readonly recording: Recording) {}

  async load(source: AsyncIterable<ReadItem>): Promise<void> {
    const { sql } = this.recording.draft;
    await sql.run('create temporary table incoming (origin int[], key text, facts text collate "C") on commit drop');
    await sql.copy('incoming', this.batchesOf(source));
  }

  placeOf([, line, file]: Origin): Place {
    return { line, file: this.files[file] };
  }

  private async *batchesOf(source: AsyncIterable<ReadItem>): AsyncGenerator<CopyRow[]> {
    const { draft, report, onProgress } = this.recording;
    const rows: CopyRow[] = [];
    for await (const item of source) {
      if ('severity' in item) report.add([item]);
      else if ('about' in item) this.about = { ...item.about, ...this.about };
      else this.add(item, rows);
      if (rows.length < ROWS_IN_BATCH) continue;
      draft.audit.signal?.throwIfAborted();
      onProgress?.({ phase: 'reading', done: this.entries });
      yield rows.splice(0);
    }
    yield rows;
  }

  private add(entry: Entry, rows: CopyRow[]): void {
    const { line, file, key } = entry;
    const { facts, problems } = takeIn(
      entry,
      { varietyOf: this.varietyOf, valueOf: this.recording.conventions.valueOf },
      { line, file },
    );
    this.recording.report.add(problems);
    if (problems.length > 0 || facts.length < 2) return;
    if (this.files.length === 0 || this.files.at(-1) !== file) this.files.push(file);
    this.keyed ||= key !== undefined;
    const origin: Origin = [++this.entries, line, this.files.length - 1];
    // A key is not checked as a text is. As JSON, it holds nothing that PostgreSQL refuses.
    rows.push([`{${origin.join()}}`, key === undefined ? null : JSON.stringify(key), facts.join('\n')]);
  }

  private readonly varietyOf = (uid: string): VarietyUid | Problem => {
    if (this.varieties.has(uid)) return uid;
    const { varieties } = this.recording;
    if (!varieties.admits(uid)) return problem('unknown-variety', varieties.catalogue.names.explain(uid));
    this.varieties.add(uid);
    return uid;
  };
}
