import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { prepared, type Sql } from '#database';
import { Tokens, type Token } from './tables.js';

/** Lets people and secret scanners tell what a leaked token is for. */
const PREFIX = 'lxl_';
const HOLDER = prepared(
  'select id, alias as "user" from accounts.tokens where hash = $1 and (expires is null or expires > now())',
);

export type TokenInfo = Omit<Token, 'hash'>;

/** The secret is given out here, once, and stored only as a hash. */
export async function issueToken(sql: Sql, user: string, name: string, expires: Date | null = null) {
  const token = PREFIX + randomBytes(32).toString('base64url');
  const info: TokenInfo = { id: randomUUID(), user, name, created: new Date(), expires };
  await sql.entities.insert(Tokens, { ...info, hash: hashOf(token) });
  return { ...info, token };
}

export function findToken(sql: Sql, token: string): Promise<Pick<Token, 'id' | 'user'> | undefined> {
  return sql.first(HOLDER, [hashOf(token)]);
}

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
