import { fileURLToPath } from 'node:url';
import { withServer, type Store } from '../store.js';

const BARE_SERVER = fileURLToPath(new URL('bare-server.js', import.meta.url));

/** Runs the baseline's server in a process of its own, on the PostgreSQL of a store. */
export function withBareServer<T>({ databaseUrl }: Store, work: (url: string) => Promise<T>): Promise<T> {
  return withServer([BARE_SERVER], { DATABASE_URL: databaseUrl }, work);
}
