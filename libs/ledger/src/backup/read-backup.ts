import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { messageOf, Refusal } from '#core';
import { MAX_APPEND_BYTES, type NewEvent } from '#event-log';
import { Digest, type Changeset } from '../changesets/changeset.js';
import { changesetsOf, checkLink, decodeCommit, EMPTY, headAt, type Commit } from '../commits/commit.js';
import { decodePart, FileCheck, type FilePart } from './files.js';
import { End, END, FILE_PART, Header, HEADER, KEPT, KeptRow, parseLine } from './format.js';

export type BackupPart =
  | { changeset: Changeset; events: NewEvent[]; isLast: boolean }
  /** Comes after its changesets, once they have matched their digests. */
  | { commit: Commit; of: number }
  | { kept: KeptRow }
  | { file: FilePart };

/** Reads a backup, checking every digest and link. Refuses one that is damaged or cut short, naming the place. */
export async function* readBackup(path: string): AsyncGenerator<BackupPart> {
  const lines = new Lines(path);
  let place = 'its start';
  try {
    const header = await readHeader(lines);
    let head = EMPTY;
    while (head.revision < header.revision) {
      place = `revision ${head.revision + 1}`;
      const commit = decodeCommit({ ...(await lines.next()), position: head.revision });
      checkLink(head, commit);
      for (const changeset of changesetsOf(commit)) yield* readEvents(lines, changeset);
      yield { commit, of: header.revision };
      head = headAt(commit);
    }
    place = 'its end';
    if (head.hash !== header.hash) throw new Error('the last revision is not the one that the header names');
    let line = await lines.next();
    for (; line.type === KEPT.type; line = await lines.next()) yield { kept: KeptRow.parse(JSON.parse(line.json)) };
    const check = new FileCheck();
    for (; line.type === FILE_PART.type; line = await lines.next()) {
      const file = decodePart(line.json);
      check.add(file);
      yield { file };
    }
    if (line.type !== END.type || (await lines.more())) throw new Error('there is something else where it should end');
    if (check.finish() !== End.parse(JSON.parse(line.json)).files) throw new Error('it does not hold all of its files');
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = `The backup is damaged at ${place} (line ${lines.count}): ${messageOf(error)}.`;
    throw new Refusal('invalid', 'backup-damaged', message);
  } finally {
    lines.close();
  }
}

async function readHeader(lines: Lines): Promise<Header> {
  const line = await lines.next().catch(() => undefined);
  if (line?.type !== HEADER.type) {
    throw new Refusal('invalid', 'not-a-backup', 'This is not a file that "lexledger backup" wrote, or it is damaged.');
  }
  if (line.version > HEADER.version) {
    throw new Refusal('invalid', 'backup-too-new', 'A newer Lexledger made this backup. Upgrade to restore it.');
  }
  return Header.parse(JSON.parse(line.json));
}

async function* readEvents(lines: Lines, changeset: Changeset): AsyncGenerator<BackupPart> {
  const digest = new Digest();
  for (let left = changeset.events; left > 0;) {
    const events = await lines.some(left);
    digest.add(events);
    left -= events.length;
    if (left === 0 && digest.hex() !== changeset.digest) throw new Error('its events do not match their digest');
    yield { changeset, events, isLast: left === 0 };
  }
}

class Lines {
  count = 0;
  private waiting: string[] = [];
  private partial = '';
  private readonly text;
  private readonly chunks: AsyncIterator<string>;

  constructor(path: string) {
    this.text = pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 18 }), () => undefined);
    this.chunks = this.text.setEncoding('utf8')[Symbol.asyncIterator]();
  }

  async more(): Promise<boolean> {
    while (this.waiting.length === 0) {
      const chunk = await this.chunks.next();
      if (chunk.done) return this.partial !== '';
      this.waiting = (this.partial + chunk.value).split('\n');
      this.partial = this.waiting.pop() ?? '';
      if (this.partial.length > MAX_APPEND_BYTES) throw new Error('a line is longer than any event');
    }
    return true;
  }

  /** At least one line, and at most this many. */
  async some(most: number): Promise<NewEvent[]> {
    await this.more();
    if (this.waiting.length === 0) throw new Error('the file is cut short');
    return this.waiting.splice(0, most).map((text) => {
      this.count++;
      const line = parseLine(text);
      if (!line) throw new Error('a line is not an event');
      return line;
    });
  }

  async next(): Promise<NewEvent> {
    return (await this.some(1))[0] as NewEvent;
  }

  close(): void {
    this.text.destroy();
  }
}
