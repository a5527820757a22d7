import { Readable } from 'node:stream';
import { collect, type MeaningContent, type Problem } from '#core';
import { localeOf } from '../../registry/src/languages/codes.js';
import { VarietyDirectory } from '../../registry/src/languages/names.js';
import { readerFor, writerFor } from '../src/index.js';
import type { About, Entry, Outline, ReadOptions, Source, VarietyNames } from '../src/index.js';

/** A store that has no varieties yet, and numbers the doculects of a file as an import would. */
export function freshNames(): VarietyNames {
  const directory = new VarietyDirectory([]);
  const declared: string[] = [];
  return {
    // Any UID will do, as if each had been added.
    find: (name) => (/^[a-z]{3}-\d{3}$/i.test(name) ? name.toLowerCase() : directory.find(name)),
    explain: (name) => directory.explain(name),
    suggest: (name) => directory.suggest(name),
    declare(variety) {
      if ('uid' in variety) return variety.uid;
      const [language, key] = [variety.languageOf.slice(0, 3), variety.languageOf.slice(0, 3) + variety.label];
      if (!declared.includes(key)) declared.push(key);
      const number = declared.filter((each) => each.startsWith(language)).indexOf(key) + 1;
      return `${language}-${String(number).padStart(3, '0')}`;
    },
  };
}

type Options = Partial<ReadOptions> & { format?: string };

export interface Reading {
  entries: Entry[];
  problems: Problem[];
  about: About;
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
  const items = await collect(reader.read(source, { names: freshNames(), ...options }));
  const entries = items.filter((item) => 'denotations' in item);
  const problems = items.filter((item) => 'code' in item);
  const words = entries.map(({ denotations }) => denotations.map(({ text }) => text));
  const about = items.reduce<About>((all, item) => ('about' in item ? { ...all, ...item.about } : all), {});
  return { entries, problems, about, words, faults: problems.map(({ line, code }) => `${line ?? '-'} ${code}`) };
}

export function read(name: string, content: string | Buffer, options: Options = {}): Promise<Reading> {
  return readSource(sourceOf(name, { [name]: content }), options);
}

export async function writeBytes(format: string, meanings: MeaningContent[], outline = outlineOf(meanings)) {
  const again = { [Symbol.asyncIterator]: () => Readable.from(meanings)[Symbol.asyncIterator]() };
  return Buffer.concat((await collect(writerFor(format).write(again, outline))).map((chunk) => Buffer.from(chunk)));
}

export async function write(format: string, meanings: MeaningContent[]): Promise<string> {
  return (await writeBytes(format, meanings)).toString();
}

export function outlineOf(meanings: MeaningContent[]): Outline {
  const varieties = (items: { variety: string }[]) => [...new Set(items.map(({ variety }) => variety))].sort();
  const denotations = meanings.flatMap((meaning) => meaning.denotations);
  const all = varieties(
    meanings.flatMap(({ definitions = [], domains = [] }) => [...definitions, ...domains]).concat(denotations),
  );
  return {
    headwords: denotations[0]?.variety,
    varieties: Object.fromEntries(
      all.map((uid) => [uid, { label: uid, tag: localeOf(uid.slice(0, 3)) ?? uid.slice(0, 3) }]),
    ),
    about: { title: 'Test' },
    denotations: varieties(denotations),
    wordClasses: varieties(denotations.filter(({ wordClasses }) => wordClasses?.length)),
    metadata: varieties(denotations.filter(({ metadata }) => metadata?.length)),
    definitions: varieties(meanings.flatMap(({ definitions = [] }) => definitions)),
    domains: varieties(meanings.flatMap(({ domains = [] }) => domains)),
    identifiers: meanings.some(({ identifier }) => identifier !== undefined),
  };
}
