import { posix } from 'node:path';
import { counted, quoted, Refusal, warning, type Problem } from '#core';
import type { Source, SourceFile } from '#formats';
import { readSchema, SCHEMA_LIMITS, type Schema, type Table } from '../schemas/index.js';
import { checkEncoding, readLines, refusalAt } from './lines.js';

export const RELATIONS = 'relations';

export interface TableFile {
  table: Table;
  /** As it is named in the profile, such as `item.gz`. */
  file: string;
  absent: boolean;
  gzipped: boolean;
  /** False for an empty or absent file. */
  endsWithLineFeed: boolean;
  rows: number;
  /** Raw, without their line feeds, in batches. Reads from the start, as often as needed. */
  lines(): AsyncIterable<string[]> | Iterable<string[]>;
}

export interface ProfileFiles {
  /** The text of the relations file, exactly. */
  relations: string;
  schema: Schema;
  /** In the order of the schema. */
  tables: TableFile[];
  /** The files that the schema does not name. */
  others: string[];
  /** Warnings. Anything worse is refused. */
  problems: Problem[];
}

/** Reads every table once, so that whatever is to be refused is refused before any row is used. */
export async function openProfileFiles(
  source: Source,
  { encoding = 'utf-8' }: { encoding?: string | undefined } = {},
): Promise<ProfileFiles> {
  checkEncoding(encoding);
  const { relationsFile, files } = findProfile(source);
  const relations = await readRelations(relationsFile);
  const { schema, problems } = readSchemaOf(RELATIONS, relations);

  const tables: TableFile[] = [];
  for (const table of schema.tables) {
    checkFileName(table.name);
    const [plain, packed] = [files.get(table.name), files.get(`${table.name}.gz`)];
    const file = packed && (!plain || Number(packed.modified) > Number(plain.modified)) ? packed : plain;
    if (plain && packed) {
      const message = `The table is both plain and gzipped. The ${file === plain ? 'plain file was read, as it is no older' : '.gz was read, as it is newer'}.`;
      problems.push(warning('table-twice', message, { file: table.name }));
    }
    tables.push(await openTable(table, file, encoding, file !== plain));
    files.delete(table.name);
    files.delete(`${table.name}.gz`);
  }
  return { relations, schema, tables, others: [...files.keys()].sort(), problems };
}

/** The schema and its warnings, or a refusal that names the file. */
export function readSchemaOf(file: string, text: string): { schema: Schema; problems: Problem[] } {
  const { schema, problems: found } = readSchema(text);
  const problems = found.map((each) => ({ ...each, file }));
  if (schema) return { schema, problems };
  throw new Refusal('invalid', 'invalid-schema', `${quoted(file)} is not a valid TSDB schema.`, problems);
}

export async function readRelations(file: SourceFile): Promise<string> {
  const batches = readLines(file, 'utf-8');
  let text = '';
  for (let next = await batches.next(); ; next = await batches.next()) {
    if (next.done) return next.value ? text : text.slice(0, -1);
    text += `${next.value.join('\n')}\n`;
    if (text.length <= SCHEMA_LIMITS.characters + 1) continue;
    await batches.return(false);
    const message = `The file is longer than ${counted(SCHEMA_LIMITS.characters, 'character')}. Is this a relations file?`;
    throw refusalAt(file.path, null, 'schema-too-large', message, 'too-large');
  }
}

/** An archive may hold the profile in a folder. Files are keyed by the names that they are stored under. */
function findProfile({ name, files }: Source): { relationsFile: SourceFile; files: Map<string, SourceFile> } {
  const candidates = files.filter(({ path }) => posix.basename(path) === RELATIONS);
  const found = candidates.length === 1 ? candidates[0] : candidates.find(({ path }) => path === RELATIONS);
  if (!found) {
    const holds = candidates.length > 0 ? counted(candidates.length, 'profile') : 'no file named "relations"';
    throw new Refusal('invalid', 'not-a-profile', `${quoted(name)} holds ${holds}. Give the folder of one profile.`);
  }
  const folder = found.path.slice(0, -RELATIONS.length);
  const others = files
    .filter((file) => file !== found)
    .map((file) => ({ ...file, path: posix.relative(`/${folder}`, `/${file.storedAs ?? file.path}`) }));
  return { relationsFile: found, files: new Map(others.map((file) => [file.path, file])) };
}

function checkFileName(name: string): void {
  if (name !== RELATIONS && !/^\.|[/\\]|\.gz$/i.test(name) && Buffer.byteLength(name) <= 250) return;
  throw refusalAt(
    RELATIONS,
    null,
    'invalid-name',
    `${quoted(name)} cannot be the name of a table's file. Rename the table.`,
  );
}

async function openTable(
  table: Table,
  file: SourceFile | undefined,
  encoding: string,
  gzipped: boolean,
): Promise<TableFile> {
  if (!file)
    return { table, file: table.name, absent: true, gzipped, endsWithLineFeed: false, rows: 0, lines: () => [] };
  const lines = () => readLines(file, encoding);
  const batches = lines();
  let rows = 0;
  for (let next = await batches.next(); ; next = await batches.next()) {
    if (next.done) return { table, file: file.path, absent: false, gzipped, endsWithLineFeed: next.value, rows, lines };
    rows += next.value.length;
  }
}
