import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { openInput } from '../../files.js';
import type { Parent } from '../../options.js';
import { tellProblems } from '../../output.js';
import type { Session } from '../../session.js';

export function addSchemasCommands(tsdb: Parent, session: Session): void {
  tsdb
    .command('sql <file>')
    .description('give PostgreSQL’s tables for a relations file or a profile’s folder; this needs no store')
    .action(async (path) => {
      const { schemaToSql } = await import('#tsdb/schemas');
      const { schema, problems: reading } = await readSchemaAt(path);
      const { sql, problems: naming } = schemaToSql(schema);
      const problems = [...reading, ...naming];
      tellProblems(problems);
      session.print({ sql, tables: schema.tables, problems }, () => sql.trimEnd());
    });

  tsdb
    .command('schema <file>')
    .description('check a relations file, or that of a profile’s folder, and print it back; this needs no store')
    .action(async (path) => {
      const { printSchema } = await import('#tsdb/schemas');
      const { schema, problems } = await readSchemaAt(path);
      const relations = printSchema(schema);
      tellProblems(problems);
      // Printing adds the last line feed.
      session.print({ relations, tables: schema.tables, problems }, () => relations.slice(0, -1));
    });
}

async function readSchemaAt(given: string) {
  const { readRelations, readSchemaOf, RELATIONS } = await import('#tsdb/files');
  const isFolder = (await stat(given).catch(() => undefined))?.isDirectory();
  const location = isFolder ? join(given, RELATIONS) : given;
  const { content } = await openInput(location);
  const path = location === '-' ? 'stdin' : location;
  return readSchemaOf(path, await readRelations({ path, open: () => Promise.resolve(content) }));
}
