import { applyDecorators, HttpCode, type INestApplication } from '@nestjs/common';
import {
  ApiBearerAuth,
  ApiHeader,
  ApiOperation,
  ApiResponse,
  DocumentBuilder,
  SwaggerModule,
  type OpenAPIObject,
} from '@nestjs/swagger';
import type { z } from 'zod';
import { Job } from '../jobs/job.js';
import { ProblemDetails } from './problem-details.js';

export const API = 'api/v1';

/** Says what a route does and what it answers. */
export function Answers(summary: string, schema?: z.ZodType, status = 200) {
  const problem = { 'application/problem+json': { schema: { $ref: '#/components/schemas/ProblemDetails' } } };
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: summary, standardSchema: schema }),
    ApiResponse({ status: 'default', description: 'A refusal or failure', content: problem }),
  );
}

/** The same, for a route that makes a commit. */
export function Commits(summary: string, schema: z.ZodType, status = 200) {
  const header = (name: string, description: string) => ApiHeader({ name, description, required: false });
  return applyDecorators(
    Answers(summary, schema, status),
    ApiBearerAuth(),
    header('Idempotency-Key', 'A request repeated with the same key gets the first answer, and changes nothing.'),
    header('If-Match', 'An ETag or revision. The change is refused with 412 if its subject has changed since.'),
  );
}

export function MayBeJob() {
  return applyDecorators(
    ApiBearerAuth(),
    ApiHeader({ name: 'Prefer', required: false, description: '`respond-async` answers at once with a job to watch.' }),
    ApiResponse({ status: 202, description: 'The job has started', standardSchema: Job }),
  );
}

export function openApiOf(application: INestApplication): OpenAPIObject {
  const about = new DocumentBuilder()
    .setTitle('Lexledger')
    .setDescription('Version control for dictionaries. Errors are `application/problem+json` with a stable `code`.')
    .setVersion('1')
    .setLicense('MIT', 'https://opensource.org/license/mit')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token' })
    .addGlobalResponse({ status: 500, description: 'An unforeseen failure', standardSchema: ProblemDetails })
    .build();
  return SwaggerModule.createDocument(application, about, { operationIdFactory: (_, name) => name });
}

export function publishOpenApi(application: INestApplication): void {
  // Made on the first request for it, so that a server that lasts one command never pays for it.
  const document = () => openApiOf(application);
  SwaggerModule.setup(`${API}/docs`, application, document, {
    customSiteTitle: 'Lexledger API',
    jsonDocumentUrl: `${API}/openapi.json`,
    raw: ['json'],
    swaggerOptions: { validatorUrl: null },
  });
}
