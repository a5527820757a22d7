import type { Sql } from '#database';

interface Part {
  sha256: string;
  part: number;
  content: Buffer;
}

const PARTS_AT_ONCE = 16;

/** Reads by key and not with a cursor, so that a slow download holds no connection. Files are never changed. */
export async function* readFileTables(sql: Sql, tables: string[]): AsyncGenerator<Part & { table: string }> {
  for (const table of tables) {
    const statement = `select sha256, part, content from ${table} where (sha256, part) > ($1, $2)
                       order by sha256, part limit ${PARTS_AT_ONCE}`;
    for (let last: Omit<Part, 'content'> | undefined = { sha256: '', part: 0 }; last;) {
      const rows: Part[] = await sql.rows<Part>(statement, [last.sha256, last.part]);
      for (const row of rows) yield { table, ...row };
      last = rows.at(-1);
    }
  }
}

/** A restore that was cut off may have written it already. */
export async function writeFilePart(sql: Sql, table: string, { sha256, part, content }: Part): Promise<void> {
  const statement = `insert into ${table} (sha256, part, content) values ($1, $2, $3) on conflict do nothing`;
  await sql.run(statement, [sha256, part, content]);
}
