import type { AddressInfo } from 'node:net';
import { keepPostgres, type DataFolder } from '#data-folder';
import type { Database } from '#database';
import { openEventLog } from '#event-log';
import { Ledger, Replica } from '#ledger';
import { pictureMigrations, PICTURES_SCHEMA } from '#paradigms';
import { accountMigrations, ACCOUNTS_SCHEMA, findToken, hasWayIn, issueLinkCode, issueToken, OWNER } from '#registry';
import { createApplication } from './application.js';
import { Background } from './background/background.js';
import { BackgroundThread } from './background/thread.js';
import { PROJECTIONS } from './features.js';
import { signInPath } from './http/browser-session.js';
import { jobMigrations, JOBS_SCHEMA } from './jobs/table.js';
import { refuseAddress, urlOf } from './listening.js';
import { loggerAt } from './logger.js';
import { Parts } from './parts.js';
import { readEnvironment } from './settings.js';
import { addressOf, connect } from './store.js';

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
  const parts = new Parts();
  const stop = () => parts.close();
  try {
    const environment = readEnvironment();
    const logger = loggerAt(environment.LEXLEDGER_LOG_LEVEL ?? (quiet ? 'error' : 'info'));

    const url = environment.DATABASE_URL ?? parts.add(await keepPostgres(folder, (news) => logger.error(news))).url;
    const database = parts.add(await connect(url));
    await database.migrate(ACCOUNTS_SCHEMA, accountMigrations);
    await database.migrate(JOBS_SCHEMA, jobMigrations);
    await database.migrate(PICTURES_SCHEMA, pictureMigrations);

    const store = addressOf(url, environment);
    const log = parts.add(await openEventLog(store));
    // A server that lasts one command has no lookups to protect, and would only wait for the thread to start.
    const thread = quiet
      ? undefined
      : parts.add(new BackgroundThread(store, environment.LEXLEDGER_BACKGROUND_MEGABYTES, logger));

    const { DATABASE_REPLICA_URL: replicaUrl, LEXLEDGER_STATEMENT_SECONDS: statementSeconds } = environment;
    const queries = parts.add(await connect(url, { statementSeconds }));
    const replica = replicaUrl
      ? parts.add(await Replica.open(() => connect(replicaUrl, { statementSeconds }), database, PROJECTIONS, logger))
      : undefined;
    const options = { queries, replica, projecting: store.projecting, largeCommits: thread };
    const ledger = parts.add(await Ledger.open(database, log, PROJECTIONS, logger, options));
    await ensureOwnerToken(database, folder);

    const settings = {
      reading: environment.LEXLEDGER_READING,
      trustedProxies: environment.LEXLEDGER_TRUSTED_PROXIES,
      scratch: folder.scratch,
      databaseUrl: url,
      requestsPerMinute: environment.LEXLEDGER_REQUESTS_PER_MINUTE,
      statementSeconds,
      reportSeconds: environment.LEXLEDGER_REPORT_SECONDS,
      feedConsumers: environment.LEXLEDGER_FEED_CONSUMERS,
      feedHeartbeatSeconds: environment.LEXLEDGER_FEED_HEARTBEAT_SECONDS,
    };
    const application = parts.add(await createApplication(ledger, settings, logger));
    if (thread) application.get(Background).use(thread);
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
