import { createHash } from 'node:crypto';
import { Refusal, TooFrequent } from '#core';
import type { Sql } from '#database';
import { matchesPassword } from './password-hash.js';
import { Passwords } from './tables.js';

const COUNT = `
  insert into accounts.attempts as a values ($1, 1, now() + interval '15 minutes')
  on conflict (key) do update set count = a.count + 1
  returning count, ceil(extract(epoch from until - now()))::int as seconds`;

/**
 * Refuses a wrong password, and too many tries. The counts are in PostgreSQL, so they hold across servers. A guesser
 * meets the limits of their own address long before the one that would keep the user out everywhere.
 */
export async function requirePassword(sql: Sql, user: string, password: string, address: string): Promise<void> {
  const limits = [
    { key: keyOf('user at address', user, address), most: 10 },
    { key: keyOf('address', address), most: 100 },
    { key: keyOf('user', user), most: 100 },
  ];
  await sql.run('delete from accounts.attempts where until < now()');
  // Counted before the check, so that tries sent all at once cannot outrun the count.
  for (const { key, most } of limits) {
    const { count, seconds } = await sql.one<{ count: number; seconds: number }>(COUNT, [key]);
    if (count > most) throw new TooFrequent('too-many-attempts', 'wrong passwords', Math.max(seconds, 1));
  }
  const kept = await sql.entities.findOneBy(Passwords, { user });
  if (!(await matchesPassword(password, kept?.hash))) {
    throw new Refusal('unauthenticated', 'wrong-password', 'That user name and password do not match.');
  }
  for (const { key } of limits) await sql.run('update accounts.attempts set count = count - 1 where key = $1', [key]);
}

/** Hashed, because people do type their password where their name belongs. */
function keyOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
}
