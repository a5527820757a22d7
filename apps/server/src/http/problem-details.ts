import { STATUS_CODES } from 'node:http';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { z } from 'zod';
import { codeOf, messageOf, problem, Refusal, TooFrequent, type RefusalKind } from '#core';
import { isCancelled, isOutage } from '#database';
import { Altered } from '#ledger';
import { REQUEST_LIMITS } from './limits.js';

const MAX_ISSUES = 1000;
const POSTGRES_DISK_FULL = '53100';

export const ProblemSchema = z
  .object({
    code: z.string(),
    severity: z.enum(['error', 'warning']),
    line: z.int().nullable(),
    column: z.int().optional(),
    message: z.string(),
    file: z.string().optional().describe('The file within a folder or archive.'),
    path: z.string().optional().describe('The field of the request.'),
    texts: z.array(z.string()).optional().describe('The texts that it is about, each cut to 100 characters.'),
    fatal: z.boolean().optional().describe('The rest of the file could not be read.'),
  })
  .meta({ id: 'Problem' });

/** RFC 9457, with a stable code and the list of all that is wrong. */
export const ProblemDetails = z
  .object({
    title: z.string(),
    status: z.int(),
    code: z.string(),
    detail: z.string(),
    problems: z.array(ProblemSchema),
  })
  .meta({ id: 'ProblemDetails' });
export type ProblemDetails = z.infer<typeof ProblemDetails>;

const STATUSES: Record<RefusalKind, number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  stale: 412,
  'too-large': 413,
  invalid: 422,
  'too-frequent': 429,
  unavailable: 503,
};

const FRAMEWORK_CODES: Partial<Record<number, string>> = {
  404: 'unknown-route',
  408: 'request-timeout',
  415: 'unsupported-media-type',
};

export type Refuse = (error: unknown, reply: FastifyReply) => void;

export function details(
  status: number,
  code: string,
  detail: string,
  problems: Refusal['problems'] = [],
): ProblemDetails {
  return { title: STATUS_CODES[status] ?? 'Error', status, code, detail, problems };
}

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
  code?: string;
  /** What each choice of a union found. */
  errors?: Issue[][];
}

/** Of a union, zod says only "Invalid input", even where a list is of the right kind and merely too long. */
function causeOf({ message, errors = [] }: Issue): string {
  return errors.flat().find(({ code, path = [] }) => code === 'too_big' && path.length === 0)?.message ?? message;
}

export function refuseIssues(issues: readonly Issue[]): Refusal {
  const problems = issues.slice(0, MAX_ISSUES).map((issue) => {
    const [message, path] = [causeOf(issue), issue.path ?? []];
    const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return field
      ? problem('invalid-request', `${field}: ${message}`, { path: field })
      : problem('invalid-request', message);
  });
  return new Refusal('malformed', 'invalid-request', problems[0]?.message ?? 'The request is not valid.', problems);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly logger: Logger,
    private readonly statementSeconds: number,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.answer(error, host.switchToHttp().getResponse<FastifyReply>());
  }

  answer(error: unknown, reply: FastifyReply): void {
    const details = this.describe(error);
    if (details.status === 401) void reply.header('www-authenticate', 'Bearer');
    // Closing on a client that is still sending would keep the refusal from it. The time for a body bounds the rest.
    if (details.code === 'body-too-large') void reply.removeHeader('connection');
    if (error instanceof TooFrequent) void reply.header('retry-after', error.retryAfterSeconds);
    void reply.status(details.status).type('application/problem+json').send(JSON.stringify(details));
  }

  describe(error: unknown): ProblemDetails {
    if (error instanceof Refusal) return details(STATUSES[error.kind], error.code, error.message, error.problems);
    if (error instanceof Altered) {
      return details(503, 'log-altered', `The event log is damaged: ${error.message}. Run "lexledger verify".`);
    }
    const status = frameworkStatusOf(error);
    if (status === 413) {
      const limit = `A JSON body may have up to ${REQUEST_LIMITS.bodyBytes / 2 ** 20} MiB.`;
      return details(413, 'body-too-large', `${limit} Send it in parts, or import it as a file.`);
    }
    if (status < 500) return details(status, FRAMEWORK_CODES[status] ?? 'invalid-request', messageOf(error));
    if (isCancelled(error)) {
      const cause = `The query was stopped: a statement may take ${this.statementSeconds} seconds.`;
      return details(422, 'query-too-costly', `${cause} Ask for less, or try again when the server is less busy.`);
    }
    if (codeOf(error) === POSTGRES_DISK_FULL) {
      return details(503, 'disk-full', 'PostgreSQL’s disk is full. Try again when it has room.');
    }
    if (isOutage(error))
      return details(503, 'database-unavailable', `PostgreSQL is not available: ${messageOf(error)}`);
    // Only the stack: an error's other fields may hold a statement's parameters, and those may be secrets.
    this.logger.error({ stack: error instanceof Error ? error.stack : undefined }, messageOf(error));
    return details(500, 'internal-error', 'The server failed unexpectedly. Its log says more.');
  }
}

function frameworkStatusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  return String(codeOf(error)).startsWith('FST_') ? ((error as { statusCode?: number }).statusCode ?? 500) : 500;
}
