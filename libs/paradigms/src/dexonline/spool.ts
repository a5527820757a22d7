import { randomUUID } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A list on disk that can be read many times, in the batches that it was written in. Its folder is the caller's. */
export class Spool<Item> {
  length = 0;
  private readonly files: string[] = [];

  constructor(private readonly folder: string) {}

  async add(batch: Item[]): Promise<void> {
    if (batch.length === 0) return;
    const file = join(this.folder, randomUUID());
    await writeFile(file, JSON.stringify(batch));
    this.files.push(file);
    this.length += batch.length;
  }

  async *batches(): AsyncGenerator<Item[]> {
    for (const file of this.files) yield JSON.parse(await readFile(file, 'utf8')) as Item[];
  }
}
