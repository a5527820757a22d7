import { Database, type DatabaseOptions } from '#database';
import { entitiesOf, READ_SCHEMA } from '#ledger';
import { accountEntities } from '#registry';
import { PROJECTIONS } from './features.js';
import type { Environment } from './settings.js';

/** What a process or a thread needs to know to open a store. */
export interface StoreAddress {
  databaseUrl: string;
  eventStoreUrl: string | undefined;
  streamPrefix: string | undefined;
  projecting: boolean;
}

export function addressOf(databaseUrl: string, environment: Environment): StoreAddress {
  const { EVENTSTORE_URL: eventStoreUrl, EVENTSTORE_PREFIX: streamPrefix } = environment;
  return { databaseUrl, eventStoreUrl, streamPrefix, projecting: environment.LEXLEDGER_PROJECTING };
}

export function connect(url: string, options: Pick<DatabaseOptions, 'connections' | 'statementSeconds'> = {}) {
  const entities = [...entitiesOf(PROJECTIONS), ...accountEntities];
  return Database.connect({ url, schema: READ_SCHEMA, entities, ...options });
}
