import { posix } from 'node:path';
import { counted, quoted, Refusal } from '#core';
import { LIMITS } from '../limits.js';
import type { Source, SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { firstLine, openText } from '../text/text-file.js';
import { parseMetadata, type Metadata } from './metadata.js';
import { COMPONENTS } from './terms.js';

export interface Dataset {
  /** The metadata file, or the table that stands for a dataset without one. */
  file: SourceFile;
  metadata: Metadata;
}

const MODULES = ['Wordlist', 'Dictionary'];
const METADATA_NAME = /-metadata\.json$/i;
const MAIN_TABLE_NAME = /(^|\/)(forms|senses)\.csv$/i;
const MAIN_TABLE_HEADER = /^(?=.*language_id)(?=.*parameter_id)|entry_id/i;

export async function isDataset(source: Source): Promise<boolean> {
  for (const file of await metadataFiles(source)) {
    if (/(^|\/)cldf-metadata\.json$/i.test(file.path)) return true;
    if (namesOntology(await textOf(file).catch(asNoText))) return true;
  }
  for (const file of source.files) {
    if (MAIN_TABLE_NAME.test(file.path) && MAIN_TABLE_HEADER.test(await firstLine(file))) return true;
  }
  return false;
}

export async function findDataset(source: Source): Promise<Dataset> {
  const described: Dataset[] = [];
  const files = await metadataFiles(source);
  for (const file of files) {
    try {
      const json = await textOf(file);
      // A repository may describe other tables in CSVW too.
      if (files.length === 1 || namesOntology(json)) described.push({ file, metadata: parseMetadata(json) });
    } catch (error) {
      throw inFile(error, file);
    }
  }
  const datasets =
    described.length > 0
      ? described.filter(({ metadata }) => MODULES.includes(metadata['dc:conformsTo'] ?? ''))
      : withoutMetadata(source);
  const [dataset, second] = datasets;
  if (dataset && !second) return dataset;
  if (dataset && second) {
    const which = `${quoted(dataset.file.path)} and ${quoted(second.file.path)}`;
    throw unreadable('several-datasets', `${which} are different datasets. Import one of these files.`);
  }
  const module = described[0]?.metadata['dc:conformsTo'];
  const found = module ? `This dataset is a ${quoted(module)}` : 'There is no CLDF dataset here';
  const advice = 'Give a Wordlist or a Dictionary: a folder or zip with its *-metadata.json, or a forms.csv.';
  throw unreadable('no-dataset', `${found}. ${advice}`);
}

/** The same refusal, with the file named in its problems. */
export function inFile(error: unknown, { path }: SourceFile): unknown {
  if (!(error instanceof Refusal)) return error;
  const placed = error.problems.map((found) => ({ file: path, ...found }));
  return new Refusal(error.kind, error.code, error.message, placed);
}

async function metadataFiles({ files }: Source): Promise<SourceFile[]> {
  const [only] = files;
  if (only && files.length === 1 && /^\{\s*($|"@context")/.test(await firstLine(only))) return files;
  return files.filter(({ path }) => METADATA_NAME.test(path));
}

function withoutMetadata({ files }: Source): Dataset[] {
  const mainTables = files.length === 1 ? files : files.filter(({ path }) => MAIN_TABLE_NAME.test(path));
  return mainTables.map((file) => {
    const { dir, base } = posix.parse(file.path);
    const isDictionary = base.toLowerCase() === COMPONENTS.SenseTable.url;
    const main = isDictionary ? 'SenseTable' : 'FormTable';
    const tables = Object.entries(COMPONENTS).flatMap(([component, { url }]) => {
      if (component === main) return { 'dc:conformsTo': component, url: encodeURIComponent(base) };
      const isBeside = files.some((other) => other !== file && other.path === posix.join(dir, url));
      return isBeside ? { 'dc:conformsTo': component, url } : [];
    });
    const module = isDictionary ? 'Dictionary' : 'Wordlist';
    return { file, metadata: { 'dc:conformsTo': module, dialect: { commentPrefix: null }, tables } };
  });
}

export async function textOf(file: SourceFile): Promise<string> {
  let json = '';
  for await (const lines of (await openText(file)).lines()) {
    for (const { text } of lines) json += `${text}\n`;
    if (json.length <= LIMITS.entryCharacters) continue;
    const limit = counted(LIMITS.entryCharacters, 'character');
    throw unreadable('metadata-too-large', `The metadata is longer than ${limit}. Check that it is the right file.`);
  }
  return json;
}

function namesOntology(json: string): boolean {
  return json.includes('cldf.clld.org');
}

export function asNoText(error: unknown): string {
  if (error instanceof Refusal) return '';
  throw error;
}
