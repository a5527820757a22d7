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
import { openApiOf, publishOpenApi } from './http/openapi.js';
import { ProblemFilter, refuseIssues } from './http/problem-details.js';
import { acceptUploads } from './http/uploads.js';
import { serveWorkbench } from './http/workbench.js';
import { Jobs } from './jobs/jobs.js';
import { CONTROLLERS } from './routes/index.js';
import { EventStreams } from './routes/reporting/event-streams.js';
import { Metrics } from './routes/reporting/metrics.js';
import { PanlexErrorFilter } from './routes/panlex/answers.js';
import { Settings } from './settings.js';

const MAX_BODY_BYTES = 4 * 1024 * 1024;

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
  const problems = new ProblemFilter(logger);
  const root = rootModule({ ledger, database: ledger.database, settings, problems });
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    forceCloseConnections: true,
    trustProxy: settings.trustedProxies ?? false,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      (/^\/v2\b/.test(request.url) ? new PanlexErrorFilter(problems) : problems).answer(error, reply),
  });
  const application = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    abortOnError: false,
  });
  // TLS is a proxy's business. Without one, asking browsers to upgrade would break the API's own page.
  await application.register(helmet, { contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } });
  await application.register(cookies);
  await serveWorkbench(adapter.getInstance());
  acceptUploads(adapter.getInstance());
  application.get(Metrics).timeRequests(adapter.getInstance());
  application.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: refuseIssues }));
  application.useGlobalFilters(problems);
  publishOpenApi(application);
  return application;
}
