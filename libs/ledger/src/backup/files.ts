import { createHash } from 'node:crypto';
import { z } from 'zod';

/** A part of a file that is kept outside the ledger, under its hash. It is small enough for one line of a backup. */
export interface FilePart {
  table: string;
  sha256: string;
  /** From 0. */
  part: number;
  content: Buffer;
}

const Encoded = z.object({ table: z.string(), sha256: z.string(), part: z.int(), base64: z.string() });

export function encodePart({ content, ...place }: FilePart): string {
  return JSON.stringify({ ...place, base64: content.toString('base64') });
}

export function decodePart(json: string): FilePart {
  const { base64, ...place } = Encoded.parse(JSON.parse(json));
  return { ...place, content: Buffer.from(base64, 'base64') };
}

/** Follows the parts of one file after another, and throws at the end of one that does not match its hash. */
export class FileCheck {
  private files = 0;
  private hash = createHash('sha256');
  private last?: FilePart;

  add(next: FilePart): void {
    const { last } = this;
    if (last?.table !== next.table || last.sha256 !== next.sha256) this.endFile();
    if (next.part !== (this.last?.part ?? -1) + 1) throw new Error(`the file ${next.sha256} lacks a part`);
    this.hash.update(next.content);
    this.last = next;
  }

  /** Gives the number of files. */
  finish(): number {
    this.endFile();
    return this.files;
  }

  private endFile(): void {
    if (!this.last) return;
    if (this.hash.digest('hex') !== this.last.sha256)
      throw new Error(`the file ${this.last.sha256} does not match its hash`);
    this.files++;
    this.hash = createHash('sha256');
    this.last = undefined;
  }
}
