import { createHash, createHmac, pbkdf2Sync, randomBytes } from 'node:crypto';
import pg from 'pg';

/** PostgreSQL's own default. The password is random, so more would add nothing. */
const ITERATIONS = 4096;

/** A password, and its SCRAM verifier (RFC 5802). PostgreSQL may log a statement, so it is told only the verifier. */
export function newPassword(): { password: string; verifier: string } {
  const [password, salt] = [randomBytes(24).toString('hex'), randomBytes(16)];
  const salted = pbkdf2Sync(password, salt, ITERATIONS, 32, 'sha256');
  const key = (name: string) => createHmac('sha256', salted).update(name).digest();
  const stored = createHash('sha256').update(key('Client Key')).digest('base64');
  const keys = `${stored}:${key('Server Key').toString('base64')}`;
  return { password, verifier: `SCRAM-SHA-256$${ITERATIONS}:${salt.toString('base64')}$${keys}` };
}

/** The way to the store's database for another role. It is made afresh, since any parameter might be a secret. */
export function connectionString(storeUrl: string, role: string, password: string): string {
  const { host, port, database = '' } = new pg.Client(storeUrl);
  const place = /^[\da-f:.]*:[\da-f:.]*$/i.test(host)
    ? `[${host}]`
    : host.startsWith('[')
      ? host
      : encodeURIComponent(host);
  const mode = /[?&](sslmode=[\w-]+)/.exec(storeUrl)?.[1];
  return `postgresql://${role}:${password}@${place}:${port}/${encodeURIComponent(database)}${mode ? `?${mode}` : ''}`;
}
