import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Problem } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import { PROFILE } from './profile.js';
import { openProfile, StoredProfile, type ProfileDocument } from './stored.js';

const LISTED_ROWS = 1000;

export const ProfileSummary = z
  .object({ name: z.string(), approver: z.string(), items: z.int().describe('The rows of its table `item`.') })
  .meta({ id: 'ProfileSummary' });
export type ProfileSummary = z.infer<typeof ProfileSummary>;

export const ProfileTable = z
  .object({
    name: z.string(),
    columns: z.array(z.object({ name: z.string(), type: z.string(), key: z.boolean() })),
    absent: z.boolean().describe('It has no file.'),
    rows: z.int(),
    irregularRows: z.int(),
  })
  .meta({ id: 'ProfileTable' });
export type ProfileTable = z.infer<typeof ProfileTable>;

export interface ProfileDetails extends ProfileSummary {
  revision: number;
  encoding: string;
  tables: ProfileTable[];
  /** Of the first thousand irregular rows. */
  problems: Problem[];
}

export class ListProfiles extends Query<Page<ProfileSummary>> {
  constructor(readonly filter: When & Paging & { approver?: string }) {
    super();
  }
}

const PROFILES = `
  select owner as approver, content from documents d
  where kind = '${PROFILE}' and ${held('d')} and ($2::text is null or owner = $2) and key > $3 order by key limit $4`;

@QueryHandler(ListProfiles)
export class ListProfilesHandler implements IQueryHandler<ListProfiles> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ filter }: ListProfiles): Promise<Page<ProfileSummary>> {
    const view = await this.ledger.view(filter);
    const values = [view.revision, filter.approver, keyAfter(filter, z.string()) ?? '', filter.limit + 1];
    const summaries: ProfileSummary[] = [];
    for (const { approver, content } of await view.sql.rows<ProfileDocument>(PROFILES, values)) {
      const profile = new StoredProfile(approver, content);
      const hasItems = profile.schema.tables.some(({ name }) => name === 'item');
      summaries.push({ name: profile.name, approver, items: hasItems ? (await count(view, profile, 'item')).rows : 0 });
    }
    return pageOf(summaries, filter.limit, ({ name }) => name);
  }
}

export class GetProfile extends Query<ProfileDetails> {
  constructor(
    readonly name: string,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(GetProfile)
export class GetProfileHandler implements IQueryHandler<GetProfile> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ name, when }: GetProfile): Promise<ProfileDetails> {
    const view = await this.ledger.view(when);
    const profile = await openProfile(view, name);
    const tables: ProfileTable[] = [];
    const problems: Problem[] = [];
    let room = LISTED_ROWS;
    for (const table of profile.schema.tables) {
      const counts = await count(view, profile, table.name);
      const columns = table.columns.map(({ name, type, key }) => ({ name, type, key }));
      tables.push({ name: table.name, columns, absent: profile.isAbsent(table), ...counts });
      if (counts.irregularRows > 0 && room > 0) problems.push(...(await problemsIn(view, profile, table.name, room)));
      room -= counts.irregularRows;
    }
    const items = tables.find((table) => table.name === 'item')?.rows ?? 0;
    const { approver, content } = profile;
    return { name, approver, items, revision: view.revision, encoding: content.encoding, tables, problems };
  }
}

function count({ sql, revision }: View, profile: StoredProfile, table: string) {
  return sql.one<{ rows: number; irregularRows: number }>(
    `select count(*) as rows, count(problems) as "irregularRows" from ${profile.rowsOf(table)} r`,
    [revision],
  );
}

async function problemsIn({ sql, revision }: View, profile: StoredProfile, file: string, limit: number) {
  const rows = await sql.rows<{ line: number; problems: Problem[] }>(
    `select * from (select row_number() over (order by position) as line, problems from ${profile.rowsOf(file)} r) numbered
     where problems is not null order by line limit $2`,
    [revision, limit],
  );
  return rows.flatMap(({ line, problems }) => problems.map((found) => ({ ...found, file, line })));
}
