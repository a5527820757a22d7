import 'reflect-metadata';
import cookies from '@fastify/cookie';
import helmet from '@fastify/helmet';
import { Module, StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { Database } from '#database';
import { Ledger } from '#ledger';
import { DocumentKinds } from '#lexicon';
import { DOCUMENT_KINDS, MODULES } from './features.js';
import { AccessGuard } from './http/access.js';
import { admitRequests } from './http/admission.js';
import { REQUEST_LIMITS } from './http/limits.js';
import { openApiOf, publishOpenApi } from './http/openapi.js';
import { ProblemFilter, refuseIssues, type Refuse } from './http/problem-details.js';
import { limitBodyTime, limitHeaders } from './http/slow-clients.js';
import { acceptUploads } from './http/uploads.js';
import { serveWorkbench } from './http/workbench.js';
import { Jobs } from './jobs/jobs.js';
import { LongWork } from './jobs/long-work.js';
import { CONTROLLERS } from './routes/index.js';
import { EventStreams } from './routes/reporting/event-streams.js';
import { Metrics } from './routes/reporting/metrics.js';
import { PanlexErrorFilter } from './routes/panlex/answers.js';
import { Settings } from './settings.js';

@Module({})
class ServerModule {}

function rootModule({ ledger, database, settings, problems }: Record<string, object>): DynamicModule {
  return {
    module: ServerModule,
    global: true,
    imports: [CqrsModule.forRoot(), ...MODULES],
    controllers: CONTROLLERS,
    providers: [
      { provide: Ledger, useValue: ledger },
      { provide: Database, useValue: database },
      { provide: DocumentKinds, useValue: DOCUMENT_KINDS },
      { provide: Settings, useValue: settings },
      { provide: ProblemFilter, useValue: problems },
      { provide: APP_GUARD, useClass: AccessGuard },
      Jobs,
      LongWork,
      EventStreams,
      Metrics,
    ],
    exports: [DocumentKinds, Ledger, Database],
  };
}

/** The OpenAPI document, with no store behind it: in preview, Nest reads the routes and makes nothing. */
export async function describeApi(): Promise<object> {
  const root = rootModule({ ledger: {}, database: {}, settings: {}, problems: {} });
  return openApiOf(await NestFactory.create(root, new FastifyAdapter(), { preview: true, logger: false }));
}

export async function createApplication(ledger: Ledger, settings: Settings, logger: Logger) {
  const problems = new ProblemFilter(logger, settings.statementSeconds);
  const panlexProblems = new PanlexErrorFilter(problems);
  const refuse: Refuse = (error, reply) =>
    (/^\/v2\b/.test(reply.request.url) ? panlexProblems : problems).answer(error, reply);
  const root = rootModule({ ledger, database: ledger.database, settings, problems });
  const adapter = new FastifyAdapter({
    ...limitHeaders(),
    bodyLimit: REQUEST_LIMITS.bodyBytes,
    forceCloseConnections: true,
    trustProxy: settings.trustedProxies ?? false,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: (error: Error, _request: FastifyRequest, reply: FastifyReply) => refuse(error, reply),
  });
  const application = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    abortOnError: false,
  });
  // TLS is a proxy's business. Without one, asking browsers to upgrade would break the API's own page.
  await application.register(helmet, { contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } });
  await application.register(cookies);
  application.get(Metrics).timeRequests(adapter.getInstance());
  limitBodyTime(adapter.getInstance(), refuse);
  await admitRequests(adapter.getInstance(), ledger.database, settings.requestsPerMinute, refuse);
  await serveWorkbench(adapter.getInstance());
  acceptUploads(adapter.getInstance());
  application.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: refuseIssues }));
  application.useGlobalFilters(problems);
  publishOpenApi(application);
  return application;
}
