import pg from 'pg';
import { EntitySchema } from 'typeorm';
import { codeOf } from '#core';
import { isOutage, type Transaction } from '#database';
import type { SqlView } from '#ledger';
import type { Table } from '../schemas/index.js';
import { digestOf, PROFILE, schemaOf, type Profile } from './profile.js';
import { relationOf, shapeOf, shapesIn } from './shapes.js';
import { claimName } from './view-names.js';

// A profile's views rest on one view for each shape, so that a rebuild has only those few to aim at its new tables.

const SCHEMA = 'tsdb';
const SHAPES = 'tsdb_shapes';
const ORDER = '@order';
/** No profile's view begins so, since a profile's name is not empty. */
const ASIDE = '/old/';
const PATIENCE_MS = 100;
/** Each new view holds locks until the transaction ends, and PostgreSQL has room for a few thousand. */
const MOST_NEW_VIEWS = 1500;
const NO_ROOM_FOR_LOCKS = '53200';
const HAS_DEPENDENTS = '2BP01';

export const ProfileViews = new EntitySchema<{ relation: string; profile: string; name: string; view: string | null }>({
  name: 'profile_views',
  columns: {
    relation: { type: 'uuid', primary: true },
    profile: { type: 'text' },
    name: { type: 'text' },
    view: { type: 'text', nullable: true },
  },
});

export const CATALOGUE: SqlView = {
  schema: SCHEMA,
  name: 'profile_tables',
  description: 'A table of a TSDB profile, and the view in this schema that shows its rows.',
  query: 'select profile, name as table_name, view as view_name from profile_views',
};

const EXISTING = `
  select relname as name, obj_description(c.oid, 'pg_class') as comment
  from pg_class c where relnamespace = to_regnamespace($1) order by 1`;

const PROFILES = `
  select content from documents
  where kind = '${PROFILE}' and removed is null and ($1::text[] is null or key = any($1)) order by id`;

/** Ends the comment of a view that we made: which profile's it is, and which definition it has. */
const MARK = /\[([\da-f]{32}) [\da-f]{32}\]$/;

interface Existing {
  name: string;
  comment: string | null;
}

/** The views of shapes that there are already. Others may be on their way, in the transaction that is projecting. */
export async function shapeViews(transaction: Transaction): Promise<SqlView[]> {
  const existing = new Set((await transaction.rows<Existing>(EXISTING, [SHAPES])).map(({ name }) => name));
  return (await shapesIn(transaction))
    .filter((shape) => existing.has(shape))
    .map((name) => ({ schema: SHAPES, name, description: 'The views of tsdb rest on it.', query: `table ${name}` }));
}

/**
 * Gives each table of some profiles, or of all, its view, and drops those that are out of date. Nothing that a SQL
 * client holds or has made can stop this: the new view then takes another name, or waits for the next change.
 */
export async function publishProfiles(transaction: Transaction, names?: string[]): Promise<void> {
  const profiles = await transaction.rows<{ content: Profile }>(PROFILES, [names]);
  const wanted = profiles.flatMap(({ content }) =>
    schemaOf(content).tables.map((table) => viewOf(content.name, table)),
  );
  await transaction.run(`create schema if not exists ${SHAPES}`);
  const existing = await transaction.rows<Existing>(EXISTING, [SCHEMA]);
  const views = new Views(transaction, existing);
  const comments = new Set<string | null>(wanted.map(({ comment }) => comment));
  const owners = names?.map((name) => digestOf(name));
  for (const { name, comment } of existing) {
    const owner = MARK.exec(comment ?? '')?.[1];
    if (owner !== undefined && (owners?.includes(owner) ?? true) && !comments.has(comment)) await views.retire(name);
  }

  const catalogue: object[] = [];
  for (const view of wanted) {
    catalogue.push({
      relation: view.relation,
      profile: view.profile,
      name: view.table,
      view: await views.ensure(view),
    });
  }
  await transaction.run('delete from profile_views where $1::text[] is null or profile = any($1)', [names]);
  await transaction.run('insert into profile_views select * from jsonb_populate_recordset(null::profile_views, $1)', [
    JSON.stringify(catalogue),
  ]);
}

function viewOf(profile: string, table: Table) {
  const [shape, relation] = [shapeOf(table), relationOf(profile, table)];
  const taken = new Set([ORDER]);
  const columns = table.columns.map(({ name }, index) => `v${index} as ${pg.escapeIdentifier(claimName(name, taken))}`);
  const query = `select position as "${ORDER}", ${columns.join(', ')} from ${SHAPES}.${shape} where relation = '${relation}' and removed is null`;
  const comment = `A row of ${table.name} in the profile ${profile}. [${digestOf(profile)} ${digestOf(query)}]`;
  return { profile, table: table.name, name: `${profile}/${table.name}`, relation, shape, query, comment };
}

/** The views of the schema, as one transaction changes them. */
class Views {
  private readonly taken: Set<string>;
  private readonly byComment: Map<string | null, string>;
  private made = 0;

  constructor(
    private readonly transaction: Transaction,
    existing: Existing[],
  ) {
    this.taken = new Set(existing.map(({ name }) => name));
    this.byComment = new Map(existing.map(({ name, comment }) => [comment, name]));
  }

  /** One that a client's view rests on is set aside instead. */
  async retire(name: string): Promise<void> {
    const failure = await attempt(this.transaction, `drop view ${qualified(name)}`);
    if (!failure) this.taken.delete(name);
    else if (codeOf(failure) === HAS_DEPENDENTS && !name.startsWith(ASIDE)) await this.rename(name, ASIDE + name);
  }

  /** Gives its name, or nothing if it cannot be made now. */
  async ensure({ name: wanted, comment, query, shape }: ReturnType<typeof viewOf>): Promise<string | undefined> {
    const known = this.byComment.get(comment);
    if (known !== undefined) return known.startsWith(ASIDE) ? this.rename(known, wanted) : known;
    if (this.made++ >= MOST_NEW_VIEWS) return undefined;
    const name = claimName(wanted, this.taken);
    const base = `${SHAPES}.${shape}`;
    const lacksBase = await this.transaction.first('select where to_regclass($1) is null', [base]);
    const failure = await attempt(
      this.transaction,
      `${lacksBase ? `create view ${base} as table ${shape};` : ''} create view ${qualified(name)} as ${query};
       comment on view ${qualified(name)} is ${pg.escapeLiteral(comment)}`,
    );
    return failure ? undefined : name;
  }

  private async rename(name: string, wanted: string): Promise<string> {
    const free = claimName(wanted, this.taken);
    if (await attempt(this.transaction, `alter view ${qualified(name)} rename to ${pg.escapeIdentifier(free)}`))
      return name;
    this.taken.delete(name);
    return free;
  }
}

function qualified(name: string): string {
  return `${SCHEMA}.${pg.escapeIdentifier(name)}`;
}

/** Gives PostgreSQL's refusal, if there is one, with the transaction as it was. */
async function attempt(transaction: Transaction, statements: string): Promise<unknown> {
  try {
    await transaction.run(`savepoint view; set local lock_timeout = ${PATIENCE_MS}; ${statements};
                           set local lock_timeout to default; release view`);
    return undefined;
  } catch (error) {
    if (isOutage(error) && codeOf(error) !== NO_ROOM_FOR_LOCKS) throw error;
    await transaction.run('rollback to view; release view');
    return error;
  }
}
