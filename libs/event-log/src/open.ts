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

export async function openEventLog(options: EventLogOptions): Promise<EventLog> {
  const { databaseUrl, eventStoreUrl, streamPrefix = '', timings } = options;
  if (!eventStoreUrl) return PostgresLog.open(databaseUrl, timings);
  // The client and gRPC are slow to load, and a command that starts a server would pay for them each time.
  const { EventStoreLog } = await import('./eventstore/eventstore-log.js');
  return new EventStoreLog(eventStoreUrl, streamPrefix, timings);
}
