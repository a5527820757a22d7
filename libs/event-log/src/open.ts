import type { Timings } from './patience.js';
import type { EventLog } from './port.js';
import { PostgresLog } from './postgres/postgres-log.js';

export interface EventLogOptions {
  databaseUrl: string;
  /** Chooses EventStoreDB. Without it the log is kept in PostgreSQL. */
  eventStoreUrl?: string | undefined;
  /** Put before every stream name in EventStoreDB, so that stores can share a server. */
  streamPrefix?: string | undefined;
  timings?: Partial<Timings>;
}

export async function openEventLog({ databaseUrl, timings }: EventLogOptions): Promise<EventLog> {
  return PostgresLog.open(databaseUrl, timings);
}
