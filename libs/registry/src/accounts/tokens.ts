import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { MoreThan } from 'typeorm';
import { batched, BRIEF } from '#core';
import { prepared, type Sql } from '#database';
import { Passwords, Tokens, type Token } from './tables.js';

/** Lets people and secret scanners tell what a leaked token is for. */
const PREFIX = 'lxl_';
export const SIGN_IN = 'sign-in';
const LINK = 'sign-in link';
const LINK_MS = 86_400_000;
const HOLDERS = prepared(`
  select t.id, t.alias as "user" from json_array_elements_text($1) with ordinality as wanted (hash, number)
  left join lateral (select * from accounts.tokens where hash = wanted.hash and (expires is null or expires > now())
                     limit 1) t on true
  order by number`);

type Holder = Pick<Token, 'id' | 'user'>;

/** Every request asks, so those that arrive together share a statement. Nothing is kept: a revocation holds at once. */
const finders = new WeakMap<Sql, (hash: string) => Promise<Holder | { id: null }>>();

export type TokenInfo = Omit<Token, 'hash'>;

/** The secret is given out here, once, and stored only as a hash. */
export async function issueToken(sql: Sql, user: string, name: string, expires: Date | null = null) {
  const token = PREFIX + randomBytes(32).toString('base64url');
  const info: TokenInfo = { id: randomUUID(), user, name, created: new Date(), expires };
  await sql.entities.insert(Tokens, { ...info, hash: hashOf(token) });
  return { ...info, token };
}

export async function findToken(sql: Sql, token: string): Promise<Holder | undefined> {
  const find =
    finders.get(sql) ??
    batched((hashes: string[]) => sql.rows<Holder | { id: null }>(HOLDERS, [JSON.stringify(hashes)]), BRIEF);
  finders.set(sql, find);
  const holder = await find(hashOf(token));
  return holder.id === null ? undefined : holder;
}

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** A code that signs a user in once. It is hashed apart from tokens, so that it is of no use as one. */
export async function issueLinkCode(sql: Sql, user: string): Promise<string> {
  const code = randomBytes(32).toString('base64url');
  const [created, expires] = [new Date(), new Date(Date.now() + LINK_MS)];
  await sql.entities.delete(Tokens, { user, name: LINK });
  await sql.entities.insert(Tokens, {
    id: randomUUID(),
    user,
    name: LINK,
    hash: `link:${hashOf(code)}`,
    created,
    expires,
  });
  return code;
}

/** Uses up a code, and gives its user. */
export async function redeemLinkCode(sql: Sql, code: string): Promise<string | undefined> {
  const statement = 'delete from accounts.tokens where hash = $1 and expires > now() returning alias';
  return (await sql.first<{ alias: string }>(statement, [`link:${hashOf(code)}`]))?.alias;
}

export async function hasWayIn(sql: Sql, user: string): Promise<boolean> {
  const signedIn = sql.entities.existsBy(Tokens, { user, name: SIGN_IN, expires: MoreThan(new Date()) });
  return (await signedIn) || sql.entities.existsBy(Passwords, { user });
}
