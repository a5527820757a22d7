import { posix } from 'node:path';
import { z } from 'zod';
import { messageOf, quoted } from '#core';
import type { About } from '../reader.js';
import { unreadable } from '../reading.js';
import { OWN, termOf } from './terms.js';

const texts = z.union([z.string().transform((text) => [text]), z.array(z.string())]);
const term = z.string().transform(termOf).nullish();
const count = z.int().nonnegative().optional();

/** JSON-LD has several ways to give a text. A note in any other shape is no reason to refuse the words. */
const literal = z.union([
  z.string(),
  z.object({ '@value': z.string() }).transform((node) => node['@value']),
  z.object({ '@id': z.string() }).transform((node) => node['@id']),
  z.object({ name: z.string() }).transform((node) => node.name),
]);
const note = z
  .union([literal, z.array(literal).transform((all) => all.join('; '))])
  .optional()
  .catch(undefined);

const dialect = z.object({
  commentPrefix: z.string().nullish(),
  delimiter: z.string().length(1).optional(),
  doubleQuote: z.boolean().optional(),
  encoding: z.string().optional(),
  header: z.boolean().optional(),
  headerRowCount: count,
  quoteChar: z.string().length(1).nullish(),
  skipColumns: count,
  skipRows: count,
});

/** What a column takes from its schema, its table or the dataset, unless it says otherwise. */
const inherited = z.object({
  default: z.string().optional(),
  lang: z.string().optional(),
  null: texts.nullish(),
  separator: z.string().nullish(),
});

const column = inherited.extend({
  name: z.string().optional(),
  titles: z.union([texts, z.record(z.string(), texts).transform((all) => Object.values(all).flat())]).nullish(),
  propertyUrl: term,
  valueUrl: z.string().nullish(),
  virtual: z.boolean().optional(),
});

const table = inherited.extend({
  url: z.string(),
  'dc:conformsTo': term,
  'dc:extent': count.catch(undefined),
  dialect: dialect.nullish(),
  tableSchema: inherited
    .extend({
      columns: z.array(column).default([]),
      foreignKeys: z.array(z.object({ columnReference: texts })).optional(),
    })
    .optional(),
});

const metadata = inherited.extend({
  'dc:conformsTo': term,
  'dc:title': note,
  'dc:creator': note,
  'dc:publisher': note,
  'dc:license': note,
  'dc:identifier': note,
  'dcat:accessURL': note,
  'rdf:ID': note,
  [OWN.formulaGuard]: z.boolean().optional(),
  dialect: dialect.nullish(),
  tables: z.array(table),
});

export type Dialect = z.infer<typeof dialect>;
export type ColumnDescription = z.infer<typeof column>;
export type TableDescription = z.infer<typeof table>;
export type Metadata = z.infer<typeof metadata>;

export function parseMetadata(json: string): Metadata {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw invalid(`The metadata is not JSON: ${quoted(messageOf(error))}`);
  }
  const parsed = metadata.safeParse(value);
  if (parsed.success) return parsed.data;
  const [fault] = parsed.error.issues.map(({ path, message }) => `at ${quoted(z.core.toDotPath(path))}. ${message}`);
  throw invalid(`The metadata cannot be read ${fault ?? ''}`);
}

function invalid(cause: string): Error {
  return unreadable('invalid-metadata', `${cause}. Correct it, or fetch the dataset again.`);
}

export function aboutOf(dataset: Metadata): About {
  return {
    title: dataset['dc:title'],
    author: dataset['dc:creator'],
    publisher: dataset['dc:publisher'],
    license: dataset['dc:license'],
    url: [dataset['dc:identifier'], dataset['dcat:accessURL']].find((url) => url?.startsWith('http')),
  };
}

/** Where a table's `url` leads from a folder of the source. Nothing if that is outside the source. */
export function pathOf(url: string, folder = '.'): string | undefined {
  const decoded = decode(url).replaceAll('\\', '/');
  if (/^([a-z][a-z\d+.-]*:|\/)|\0/i.test(decoded)) return undefined;
  const path = posix.join(folder, decoded);
  return /^\.\.?(\/|$)/.test(path) ? undefined : path;
}

function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url; // A percent sign that was meant as one.
  }
}

/**
 * The tables that a metadata file names, as paths within its folder. Each may be stored with `.zip` or `.gz` added.
 * Whatever is wrong with the file is left for the reader to report.
 */
export function filesOfDataset(metadataJson: string): string[] {
  try {
    const { tables } = parseMetadata(metadataJson.replace(/^\uFEFF/, ''));
    return [...new Set(tables.flatMap(({ url }) => pathOf(url) ?? []))];
  } catch {
    return [];
  }
}
