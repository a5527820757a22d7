import { posix } from 'node:path';
import { Refusal } from '#core';
import type { About, Declaration, Source, SourceFile } from '../reader.js';
import { openText } from '../text/text-file.js';
import { yearIn } from '../year.js';

const WORD_LIST = /(?:^|\/)[a-z]{3}-\d{3}\.txt$/i;
const LIST_NAME = /swadesh[-_ ]?([1-9]\d\d)(?!\d)[^/]*$/i;
const CATALOGUE = /(?:^|\/)langs\d*\.txt$/i;
const README = /(?:^|\/)readme(?:\.txt)?$/i;
const PUBLISHED_SIZES = [110, 207];
const README_LINES = 500;

export function wordListsIn({ files }: Source): SourceFile[] {
  return files.filter(({ path }) => WORD_LIST.test(path));
}

export function uidOf({ path }: SourceFile): string {
  return posix.basename(path).slice(0, 7).toLowerCase();
}

/** How many concepts a word list has, by the name of its folder. A folder that was given alone names the source. */
export function namedSize(source: Source, { path }: SourceFile): number | undefined {
  const size = (LIST_NAME.exec(posix.dirname(path)) ?? LIST_NAME.exec(source.name))?.[1];
  return size === undefined ? undefined : Number(size);
}

/** For a folder that was renamed. */
export async function countedSize(file: SourceFile, encoding?: string): Promise<number | undefined> {
  const { length } = await linesOf(file, Math.max(...PUBLISHED_SIZES) + 1, encoding);
  return PUBLISHED_SIZES.find((size) => size === length);
}

export function cataloguesIn({ files }: Source): SourceFile[] {
  return files.filter(({ path }) => CATALOGUE.test(path));
}

/** A row of `langs110.txt`: UID, language code, its type, scripts, name, and the variety of that name. */
export function declarationIn(row: string): (Declaration & { uid: string }) | undefined {
  const [uid, , type, , label] = row.split('\t').map((cell) => cell.trim());
  return uid && type && label ? { uid, label, language: { type, name: label } } : undefined;
}

export async function aboutArchive({ files }: Source): Promise<About> {
  const readme = files.find(({ path }) => README.test(path));
  const lines = readme ? await linesOf(readme, README_LINES) : [];
  const first = (pattern: RegExp) => lines.map((line) => pattern.exec(line)?.[1]).find(Boolean);
  const publisher = lines.findIndex((line) => line.startsWith('Published by:'));
  return {
    title: first(/^(PanLex Swadesh.*)/),
    author: first(/^(.{1,200}), editors?$/),
    publisher: publisher < 0 ? undefined : lines[publisher + 1],
    year: yearIn(first(/^\w+ (\d{4}) version/)),
    url: first(/^URL: (\S+)/),
    license: first(/^This corpus is released under (.+?)\.?$/),
  };
}

/** The first lines of a file, as far as they can be read. */
async function linesOf(file: SourceFile, most: number, encoding?: string): Promise<string[]> {
  const texts: string[] = [];
  try {
    for await (const lines of (await openText(file, encoding)).lines()) {
      for (const { text } of lines) if (texts.push(text.trim()) === most) return texts;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return texts;
}
