import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, Refusal } from '#core';
import { openEventLog } from '#event-log';
import { Ledger, projectionState } from '#ledger';
import { PROJECTIONS } from './features.js';
import { refuseAddress, urlOf } from './listening.js';
import { loggerAt } from './logger.js';
import { Parts } from './parts.js';
import { readEnvironment } from './settings.js';
import { addressOf, connect } from './store.js';

const CONNECTIONS = 5;

/** Keeps the read models up with the log until the signal. It has no data folder, and serves nothing but its health. */
export async function project(
  { host, port }: { host: string; port?: number },
  signal: AbortSignal,
  onReady: (health?: string) => void,
): Promise<void> {
  const environment = readEnvironment();
  const url = environment.DATABASE_URL;
  if (url === undefined) {
    const message = 'A projector needs the DATABASE_URL of its servers. An embedded store projects for itself.';
    throw new Refusal('malformed', 'invalid-setting', message);
  }
  const logger = loggerAt(environment.LEXLEDGER_LOG_LEVEL ?? 'info');
  const parts = new Parts();
  try {
    const database = parts.add(await connect(url, { connections: CONNECTIONS }));
    const log = parts.add(await openEventLog(addressOf(url, environment)));
    const ledger = parts.add(await Ledger.open(database, log, PROJECTIONS, logger));
    onReady(port === undefined ? undefined : parts.add(await serveHealth(ledger, host, port)).url);
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    await parts.close();
  }
}

async function serveHealth(ledger: Ledger, host: string, port: number) {
  const server = createServer(({ url }, response) => {
    if (url !== '/health') {
      send(response, 404, { detail: 'A projector answers only GET /health.' });
      return;
    }
    projectionState(ledger).then(
      (state) => send(response, state.problem ? 503 : 200, state),
      (error: unknown) => send(response, 503, { problem: { code: 'database-unavailable', detail: messageOf(error) } }),
    );
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => refuseAddress(host, port, error));
  return {
    url: `${urlOf(server.address() as AddressInfo)}/health`,
    close() {
      server.close().closeAllConnections();
      return once(server, 'close');
    },
  };
}

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
