import type { AddressInfo } from 'node:net';
import pino from 'pino';
import { codeOf, messageOf, Refusal } from '#core';
import { startPostgres, type DataFolder } from '#data-folder';
import { Database } from '#database';
import { openEventLog } from '#event-log';
import { entitiesOf, Ledger, READ_SCHEMA } from '#ledger';
import { pictureMigrations, PICTURES_SCHEMA } from '#paradigms';
import {
  accountEntities,
  accountMigrations,
  ACCOUNTS_SCHEMA,
  findToken,
  hasWayIn,
  issueLinkCode,
  issueToken,
  OWNER,
} from '#registry';
import { createApplication } from './application.js';
import { PROJECTIONS } from './features.js';
import { signInPath } from './http/browser-session.js';
import { jobMigrations, JOBS_SCHEMA } from './jobs/table.js';
import { readEnvironment } from './settings.js';

export interface ServerOptions {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** For a server that lasts one command, whose user wants to hear only of errors. */
  quiet?: boolean;
}

export interface RunningServer {
  url: string;
  /** A link that signs the owner in once, if they have no other way into the workbench. */
  ownerLink(): Promise<string | undefined>;
  stop(): Promise<void>;
}

/** Starts all that a store needs, on a data folder of which this process is the host. */
export async function startServer(folder: DataFolder, { host, port, quiet }: ServerOptions): Promise<RunningServer> {
  const started: (() => Promise<void>)[] = [];
  const stop = async () => {
    for (const stopPart of started.splice(0).reverse()) await stopPart();
  };
  try {
    const environment = readEnvironment();
    const level = environment.LEXLEDGER_LOG_LEVEL ?? (quiet ? 'error' : 'info');
    const logger = pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);

    let url = environment.DATABASE_URL;
    if (url === undefined) {
      const postgres = await startPostgres(folder);
      started.push(() => postgres.stop());
      url = postgres.url;
    }

    const entities = [...entitiesOf(PROJECTIONS), ...accountEntities];
    const database = await Database.connect({ url, schema: READ_SCHEMA, entities });
    started.push(() => database.close());
    await database.migrate(ACCOUNTS_SCHEMA, accountMigrations);
    await database.migrate(JOBS_SCHEMA, jobMigrations);
    await database.migrate(PICTURES_SCHEMA, pictureMigrations);

    const { EVENTSTORE_URL: eventStoreUrl, EVENTSTORE_PREFIX: streamPrefix } = environment;
    const log = await openEventLog({ databaseUrl: url, eventStoreUrl, streamPrefix });
    started.push(() => log.close());

    const ledger = await Ledger.open(database, log, PROJECTIONS, logger);
    started.push(() => ledger.close());
    await ensureOwnerToken(database, folder);

    const settings = {
      reading: environment.LEXLEDGER_READING,
      trustedProxies: environment.LEXLEDGER_TRUSTED_PROXIES,
      scratch: folder.scratch,
      databaseUrl: url,
      requestsPerMinute: environment.LEXLEDGER_REQUESTS_PER_MINUTE,
      statementSeconds: environment.LEXLEDGER_STATEMENT_SECONDS,
      reportSeconds: environment.LEXLEDGER_REPORT_SECONDS,
      feedConsumers: environment.LEXLEDGER_FEED_CONSUMERS,
      feedHeartbeatSeconds: environment.LEXLEDGER_FEED_HEARTBEAT_SECONDS,
    };
    const application = await createApplication(ledger, settings, logger);
    started.push(() => application.close());
    await application.listen(port, host).catch((error: unknown) => refuseAddress(host, port, error));
    const address = urlOf(application.getHttpServer().address() as AddressInfo);
    const ownerLink = async () =>
      (await hasWayIn(database, OWNER)) ? undefined : address + signInPath(await issueLinkCode(database, OWNER));
    return { url: address, ownerLink, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Whoever can read the data folder owns the store. There is no default password. */
async function ensureOwnerToken(database: Database, folder: DataFolder): Promise<void> {
  const kept = await folder.readOwnerToken();
  if (kept && (await findToken(database, kept))?.user === OWNER) return;
  const { token } = await issueToken(database, OWNER, 'data folder');
  await folder.writeOwnerToken(token);
}

function refuseAddress(host: string, port: number, error: unknown): never {
  if (codeOf(error) === 'EADDRINUSE') {
    throw new Refusal('conflict', 'port-in-use', `Port ${port} is in use on ${host}. Choose another with --port.`);
  }
  throw new Refusal('invalid', 'cannot-listen', `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://127.0.0.1:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
