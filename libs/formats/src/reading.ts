import { problem, Refusal, warning, type Problem } from '#core';
import type { ReadItem, ReadOptions, Source, SourceFile } from './reader.js';

/** Readers work a batch at a time, since every `await` on the way out costs more than parsing a line does. */
export type Batches = AsyncIterable<ReadItem[]>;

/** Ends the reading of a file that cannot be read on. `readFiles` reports it as a problem. */
export function unreadable(code: string, message: string, line: number | null = null): Refusal {
  return new Refusal('invalid', code, message, [problem(code, message, { line })]);
}

/** What every reader owes its caller: nothing thrown for bad input, the file named, and no success without entries. */
export async function* readFiles(
  source: Source,
  files: SourceFile[],
  read: (file: SourceFile) => Batches,
): AsyncGenerator<ReadItem> {
  let answered = false;
  for (const file of files) {
    for await (const batch of untilRefused(read(file))) {
      for (const item of batch) {
        if (!('about' in item) && file.path !== source.name) item.file ??= file.path;
        answered ||= 'denotations' in item || ('severity' in item && item.severity === 'error');
        yield item;
      }
    }
  }
  if (!answered) yield problem('no-entries', 'There are no entries to import. Check that this is the right file.');
}

async function* untilRefused(batches: Batches): Batches {
  try {
    yield* batches;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    yield error.problems.map((found) => ({ ...found, fatal: true }));
  }
}

/** For a format of one file: the file given, or the only one with a fitting name in a folder or archive. */
export function soleFile({ files }: Source, name: RegExp): SourceFile | undefined {
  const candidates = files.length === 1 ? files : files.filter(({ path }) => name.test(path));
  return candidates.length === 1 ? candidates[0] : undefined;
}

export async function* readSoleFile(
  source: Source,
  name: RegExp,
  read: (file: SourceFile) => Batches,
): AsyncGenerator<ReadItem> {
  const file = soleFile(source, name);
  if (file) yield* readFiles(source, [file], read);
  else yield problem('not-one-file', `This format is one file, but there are ${source.files.length}. Import one.`);
}

/** For a format that names its own languages. */
export function unusedVarieties({ varieties }: ReadOptions): Problem[] {
  if (!varieties?.length) return [];
  return [warning('varieties-ignored', 'This format names its own languages, so --varieties was not used.')];
}
