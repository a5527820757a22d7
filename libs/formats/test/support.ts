import { Readable } from 'node:stream';
import { collect, type MeaningContent, type Problem } from '#core';
import { readerFor, writerFor } from '../src/index.js';
import type { Entry, Outline, ReadOptions, Source, VarietyNames } from '../src/index.js';

const LANGUAGES = [
  ['eng', 'en', 'english'],
  ['ron', 'ro', 'romanian'],
  ['mlt', 'mt', 'maltese'],
  ['fra', 'fr', 'french'],
  ['deu', 'de', 'german'],
  ['bul', 'bg', 'bulgarian'],
  ['ind', 'id', 'indonesian'],
  ['nor', 'no', 'norwegian'],
] as const;

/** A few languages, since this library lies below the registry that knows them all. */
export const names: VarietyNames = {
  find(name) {
    const lower = name.toLowerCase();
    if (/^[a-z]{3}-\d{3}$/.test(lower)) return lower;
    const language = LANGUAGES.find((spellings) => spellings.some((spelling) => spelling === lower));
    return language && `${language[0]}-000`;
  },
  explain: (name) => `"${name}" is not a known language.`,
};

type Options = Partial<ReadOptions> & { format?: string };

export interface Reading {
  entries: Entry[];
  problems: Problem[];
  /** The texts of each entry's denotations. */
  words: string[][];
  /** Each problem as `line code`. */
  faults: string[];
}

/** A source of the given files, which arrive in pieces of `chunkBytes`. */
export function sourceOf(name: string, files: Record<string, string | Buffer>, chunkBytes = 65_536): Source {
  function* chunks(bytes: Buffer): Generator<Buffer> {
    for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.subarray(start, start + chunkBytes);
  }
  const open = (content: string | Buffer) => () => Promise.resolve(Readable.from(chunks(Buffer.from(content))));
  return { name, files: Object.entries(files).map(([path, content]) => ({ path, open: open(content) })) };
}

export async function readSource(source: Source, options: Options = {}): Promise<Reading> {
  const reader = await readerFor(source, options.format);
  const items = await collect(reader.read(source, { names, ...options }));
  const entries = items.filter((item) => 'denotations' in item);
  const problems = items.filter((item) => 'code' in item);
  const words = entries.map(({ denotations }) => denotations.map(({ text }) => text));
  return { entries, problems, words, faults: problems.map(({ line, code }) => `${line ?? '-'} ${code}`) };
}

export function read(name: string, content: string | Buffer, options: Options = {}): Promise<Reading> {
  return readSource(sourceOf(name, { [name]: content }), options);
}

export async function write(format: string, meanings: MeaningContent[]): Promise<string> {
  return (await collect(writerFor(format).write(Readable.from(meanings), outlineOf(meanings)))).join('');
}

export function outlineOf(meanings: MeaningContent[]): Outline {
  const varieties = (items: { variety: string }[]) => [...new Set(items.map(({ variety }) => variety))].sort();
  const denotations = meanings.flatMap((meaning) => meaning.denotations);
  return {
    denotations: varieties(denotations),
    wordClasses: varieties(denotations.filter(({ wordClasses }) => wordClasses?.length)),
    metadata: varieties(denotations.filter(({ metadata }) => metadata?.length)),
    definitions: varieties(meanings.flatMap(({ definitions = [] }) => definitions)),
    domains: varieties(meanings.flatMap(({ domains = [] }) => domains)),
    identifiers: meanings.some(({ identifier }) => identifier !== undefined),
  };
}
