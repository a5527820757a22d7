import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { Refusal } from '#core';
import { isOutage } from '#database';
import { Ledger, projectionState, type ProjectionState } from '#ledger';
import { EventStreams } from './event-streams.js';

/** There is no state while PostgreSQL does not answer. */
type Reading = (state: ProjectionState | undefined, consumers: number) => number | boolean | null | undefined;

const GAUGES: [name: string, help: string, read: Reading][] = [
  ['database_up', 'Whether PostgreSQL answers.', (state) => state !== undefined],
  ['log_up', 'Whether the event log can be read.', (state) => state && state.head !== null],
  ['head_revision', 'The newest revision in the log.', (state) => state?.head],
  ['readable_revision', 'The newest revision in the read models.', (state) => state?.revision],
  ['projection_lag_revisions', 'Revisions that are not readable yet.', (state) => state?.lag?.revisions],
  ['projection_lag_events', 'Events that are not readable yet.', (state) => state?.lag?.events],
  ['projection_lag_seconds', 'The age of the oldest commit that is not readable yet.', (state) => state?.lag?.seconds],
  ['projection_stopped', 'Whether a commit cannot be applied.', (state) => state && state.state === 'stopped'],
  ['rebuilding', 'Whether the read models are being rebuilt.', (state) => state?.rebuilding],
  ['feed_consumers', 'Open streams of the change feed on this server.', (_, consumers) => consumers],
];

async function createMeters() {
  const { collectDefaultMetrics, Gauge, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: 'lexledger_http_request_duration_seconds',
    help: 'How long requests take.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers,
  });
  const gauges = GAUGES.map(([name, help, read]) => ({
    gauge: new Gauge({ name: `lexledger_${name}`, help, registers }),
    read,
  }));
  return { registry, requests, gauges };
}

/** Prometheus metrics. Nothing is loaded or measured until the first scrape, so a short-lived server pays nothing. */
@Injectable()
export class Metrics {
  private meters?: ReturnType<typeof createMeters>;

  constructor(
    private readonly ledger: Ledger,
    private readonly streams: EventStreams,
  ) {}

  timeRequests(server: FastifyInstance): void {
    server.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
      void this.meters?.then(({ requests }) => {
        // The route's pattern and never its path, or every word that is looked up would make a series.
        const route = request.routeOptions.url ?? 'unknown';
        requests.observe({ method: request.method, route, status }, elapsedTime / 1000);
      });
      done();
    });
  }

  async scrape(): Promise<{ mediaType: string; text: string }> {
    const { registry, gauges } = await (this.meters ??= createMeters());
    const state = await projectionState(this.ledger).catch((error: unknown) => {
      if (error instanceof Refusal || isOutage(error)) return undefined;
      throw error;
    });
    for (const { gauge, read } of gauges) {
      const value = read(state, this.streams.consumers);
      if (value === undefined || value === null) gauge.remove();
      else gauge.set(Number(value));
    }
    return { mediaType: registry.contentType, text: await registry.metrics() };
  }
}
