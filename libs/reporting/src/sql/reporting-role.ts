import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import pg from 'pg';
import { z } from 'zod';
import { codeOf, messageOf, quoted, Refusal } from '#core';
import type { Transaction } from '#database';
import { Ledger, lockRebuilding, viewSchemasOf } from '#ledger';
import { requireSuperuserIn } from '#registry';
import { connectionString, newPassword } from './credentials.js';

const MAX_CONNECTIONS = 10;
const INSUFFICIENT_PRIVILEGE = '42501';
const RESERVED_NAME = '42939';

/** A session may change these. */
const DEFAULTS = [
  'default_transaction_read_only = on',
  // A view joins up to three tables, and past eight PostgreSQL stops looking for the order that its indexes serve.
  'join_collapse_limit = 20',
  'from_collapse_limit = 20',
  'geqo_threshold = 21',
  // A forgotten query or transaction would hold up a rebuild.
  `statement_timeout = '10min'`,
  `idle_in_transaction_session_timeout = '1min'`,
  'jit = off',
];

export const RoleName = z
  .string()
  .regex(
    /^[a-z][a-z0-9_]{0,62}$/,
    'must be up to 63 lower-case letters, digits or underscores, and start with a letter',
  );

export const ReportingRole = z
  .object({
    role: z.string(),
    created: z.boolean().describe('False if the role was there, and has been given a new password.'),
    schemas: z.array(z.string()),
    url: z.string().describe('The connection string. Its password is not shown again.'),
  })
  .meta({ id: 'ReportingRole' });
export type ReportingRole = z.infer<typeof ReportingRole>;

/** Makes a PostgreSQL role that reads the views and nothing else, or gives such a role a new password. */
export class KeyReportingRole extends Command<ReportingRole> {
  constructor(
    readonly actor: string,
    readonly role: string,
    readonly databaseUrl: string,
  ) {
    super();
  }
}

@CommandHandler(KeyReportingRole)
export class KeyReportingRoleHandler implements ICommandHandler<KeyReportingRole> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ actor, role, databaseUrl }: KeyReportingRole): Promise<ReportingRole> {
    await requireSuperuserIn(await this.ledger.current(), actor, 'make a reporting role');
    const schemas = viewSchemasOf(this.ledger.replayer.projections);
    const { password, verifier } = newPassword();
    const url = connectionString(databaseUrl, role, password);
    const created = await this.ledger.database
      .longTransaction(async (transaction) => {
        await lockRebuilding(transaction);
        return keyRole(transaction, role, verifier, schemas.join(', '));
      })
      .catch((error: unknown) => explain(error, role));
    return { role, created, schemas, url };
  }
}

async function keyRole(transaction: Transaction, name: string, verifier: string, schemas: string): Promise<boolean> {
  const { database, mark } = await markOf(transaction);
  const found = await transaction.first<{ mark: string | null }>(
    `select shobj_description(oid, 'pg_authid') as mark from pg_roles where rolname = $1`,
    [name],
  );
  if (found && found.mark !== mark) {
    const message = `PostgreSQL has a role ${quoted(name)} that this store did not make. Choose another name.`;
    throw new Refusal('conflict', 'role-exists', message);
  }
  const role = pg.escapeIdentifier(name);
  if (!found) {
    await transaction.run(`
      create role ${role} login connection limit ${MAX_CONNECTIONS};
      comment on role ${role} is ${pg.escapeLiteral(mark)};
      ${[...DEFAULTS, `search_path = ${schemas}`].map((setting) => `alter role ${role} set ${setting}`).join('; ')}`);
  }
  await transaction.run(`
    alter role ${role} password ${pg.escapeLiteral(verifier)};
    grant connect on database ${pg.escapeIdentifier(database)} to ${role};
    ${grants(role, schemas)}`);
  return !found;
}

/** Opens to this store's roles the schemas of views that are newer than they are. */
export async function grantNewSchemas(transaction: Transaction, schemas: string[]): Promise<void> {
  const wanted = await transaction.rows<{ role: string; schema: string }>(
    `select quote_ident(rolname) as role, schema from pg_roles, unnest($2::text[]) schema
     where shobj_description(oid, 'pg_authid') = $1`,
    [(await markOf(transaction)).mark, schemas],
  );
  for (const { role, schema } of wanted) await transaction.run(grants(role, schema));
}

function grants(role: string, schemas: string): string {
  return `grant usage on schema ${schemas} to ${role};
          grant select on all tables in schema ${schemas} to ${role};
          alter default privileges in schema ${schemas} grant select on tables to ${role}`;
}

/** Roles belong to the whole server, so a role's comment says which store made it. */
async function markOf(transaction: Transaction): Promise<{ database: string; mark: string }> {
  const { database } = await transaction.one<{ database: string }>('select current_database() as database');
  return { database, mark: `Reads the Lexledger views of the database ${database}.` };
}

function explain(error: unknown, role: string): never {
  if (codeOf(error) === RESERVED_NAME) {
    throw new Refusal('invalid', 'role-name-reserved', `PostgreSQL reserves the name ${quoted(role)}. Choose another.`);
  }
  if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
  const message = `PostgreSQL refused: ${messageOf(error)}. Give CREATEROLE to the user of DATABASE_URL.`;
  throw new Refusal('conflict', 'cannot-manage-roles', message);
}
