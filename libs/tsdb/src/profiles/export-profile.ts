import { PassThrough, pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { ZipFile } from 'yazl';
import { held, Ledger, type View, type When } from '#ledger';
import { encodeText, RELATIONS } from '../files/index.js';
import { isRowUnder, keyPrefix } from './profile.js';
import { openProfile, type StoredProfile } from './stored.js';

/** A fixed local date gives the same archive at any time, in any zone. */
const MEMBER = { mode: 0o100644, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
const PAGE = { characters: 1_000_000, fewestRows: 8, mostRows: 2000 };

const ROWS = `
  select key, content->>'raw' as raw from documents d
  where ${isRowUnder('d', '$2', '$3')} and key > $4 and ${held('d')} order by key limit $5`;

/** A profile's folder as a zip, with the bytes that were imported. */
export class ExportProfile extends Query<{ revision: number; content: Readable }> {
  constructor(
    readonly name: string,
    readonly options: When & { gzip?: boolean },
  ) {
    super();
  }
}

@QueryHandler(ExportProfile)
export class ExportProfileHandler implements IQueryHandler<ExportProfile> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ name, options }: ExportProfile): Promise<{ revision: number; content: Readable }> {
    const view = await this.ledger.view(options);
    const profile = await openProfile(view, name);
    const zip = new ZipFile();
    const content = zip.outputStream.pipe(new PassThrough());
    const fail = (error?: Error | null) => {
      if (error) content.destroy(error);
    };
    zip.on('error', fail).addBuffer(Buffer.from(profile.content.relations), RELATIONS, MEMBER);

    for (const table of profile.schema.tables.filter((each) => !profile.isAbsent(each))) {
      // TSDB's programs leave an empty table uncompressed.
      const gzip =
        options.gzip && (await view.sql.first(`select from ${profile.rowsOf(table)} r limit 1`, [view.revision]));
      zip.addReadStreamLazy(gzip ? `${table.name}.gz` : table.name, { ...MEMBER, compress: !gzip }, (give) => {
        const bytes = Readable.from(bytesOf(view, profile, table.name), { objectMode: false }).on('error', fail);
        give(null, gzip ? pipeline(bytes, createGzip(), fail) : bytes);
      });
    }
    zip.end();
    return { revision: view.revision, content };
  }
}

/** In pages, so that a slow client holds no connection to PostgreSQL. */
async function* bytesOf({ sql, revision }: View, { name, approver, content }: StoredProfile, table: string) {
  const place = [revision, approver, keyPrefix(name, table)];
  let after = '';
  for (let size = PAGE.fewestRows; ;) {
    const rows = await sql.rows<{ key: string; raw: string }>(ROWS, [...place, after, size]);
    const last = rows.at(-1);
    if (!last) break;
    const text = (after === '' ? '' : '\n') + rows.map(({ raw }) => raw).join('\n');
    yield encodeText(text, content.encoding);
    after = last.key;
    size = Math.min(Math.ceil((size * PAGE.characters) / (text.length + 1)), 4 * size, PAGE.mostRows);
  }
  if (after !== '' && !content.unterminated.includes(table)) yield Buffer.from('\n');
}
