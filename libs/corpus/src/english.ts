import { readdir, readFile } from 'node:fs/promises';
import { Refusal } from '#core';
import { readStatements, type Placed } from './statements.js';

/** The files that ship for English. They are not compiled, so they stand outside `dist`. */
export const ENGLISH_FOLDER = new URL(
  import.meta.url.replace(/(dist\/)?libs\/corpus\/src\/[^/]+$/, 'libs/corpus/english/'),
);

export async function englishStatements(): Promise<Placed[]> {
  const files = (await readdir(ENGLISH_FOLDER)).filter((name) => name.endsWith('.rules')).sort();
  const read = await Promise.all(
    files.map(async (name) => readStatements(await readFile(new URL(name, ENGLISH_FOLDER), 'utf8'), name)),
  );
  Refusal.throwIfAny(
    'invalid',
    read.flatMap(({ problems }) => problems),
  );
  return read.flatMap(({ statements }) => statements);
}
