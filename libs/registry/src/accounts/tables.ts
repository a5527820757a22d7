import { EntitySchema, type MigrationInterface, type QueryRunner } from 'typeorm';

/** Credentials and e-mail addresses must be erasable, so they are kept here, outside the ledger and every rebuild. */
export const ACCOUNTS_SCHEMA = 'accounts';

export interface Token {
  id: string;
  user: string;
  name: string;
  /** SHA-256 is enough here: a token is 256 random bits, not something that a person chose. */
  hash: string;
  created: Date;
  expires: Date | null;
}

export interface Password {
  user: string;
  hash: string;
}

export interface Address {
  kind: 'user' | 'approver';
  name: string;
  email: string;
}

export const Tokens = new EntitySchema<Token>({
  name: 'tokens',
  schema: ACCOUNTS_SCHEMA,
  columns: {
    id: { type: 'uuid', primary: true },
    user: { type: 'text', name: 'alias' },
    name: { type: 'text' },
    hash: { type: 'text' },
    created: { type: 'timestamptz' },
    expires: { type: 'timestamptz', nullable: true },
  },
});

export const Passwords = new EntitySchema<Password>({
  name: 'passwords',
  schema: ACCOUNTS_SCHEMA,
  columns: { user: { type: 'text', name: 'alias', primary: true }, hash: { type: 'text' } },
});

export const Addresses = new EntitySchema<Address>({
  name: 'addresses',
  schema: ACCOUNTS_SCHEMA,
  columns: { kind: { type: 'text', primary: true }, name: { type: 'text', primary: true }, email: { type: 'text' } },
});

export const accountEntities = [Tokens, Passwords, Addresses] as EntitySchema[];

class CreateAccounts1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      create table accounts.tokens (
        id uuid primary key,
        alias text not null,
        name text not null,
        hash text not null unique,
        created timestamptz not null,
        expires timestamptz
      );
      create index on accounts.tokens (alias);
      create table accounts.passwords (alias text primary key, hash text not null);
      create table accounts.addresses (kind text, name text, email text not null, primary key (kind, name));
      create table accounts.attempts (key text primary key, count int not null, until timestamptz not null)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('drop table accounts.tokens, accounts.passwords, accounts.addresses, accounts.attempts');
  }
}

export const accountMigrations = [CreateAccounts1797724800000];
