import { z } from 'zod';
import { Refusal } from '#core';

const seconds = z.coerce.number().min(0.1).max(3600);
const postgresUrl = z.string().regex(/^postgres(ql)?:\/\//, 'must start with postgres://');

const Environment = z.object({
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_REPLICA_URL: postgresUrl.optional(),
  EVENTSTORE_URL: z.string().optional(),
  EVENTSTORE_PREFIX: z.string().optional(),
  LEXLEDGER_READING: z.enum(['public', 'signed-in']).default('public'),
  LEXLEDGER_PROJECTING: z.stringbool().default(true),
  LEXLEDGER_BACKGROUND_MEGABYTES: z.coerce.number().int().min(16).default(300),
  LEXLEDGER_TRUSTED_PROXIES: z.string().optional(),
  LEXLEDGER_REQUESTS_PER_MINUTE: z.coerce.number().int().min(0).default(6000),
  LEXLEDGER_STATEMENT_SECONDS: seconds.default(10),
  LEXLEDGER_REPORT_SECONDS: seconds.default(30),
  LEXLEDGER_FEED_CONSUMERS: z.coerce.number().int().min(0).default(100),
  LEXLEDGER_FEED_HEARTBEAT_SECONDS: seconds.default(15),
  LEXLEDGER_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).optional(),
});

export type Environment = z.infer<typeof Environment>;

export abstract class Settings {
  abstract reading: 'public' | 'signed-in';
  /** The addresses whose X-Forwarded-For is believed, with commas between them. */
  abstract trustedProxies: string | undefined;
  /** Where uploads wait while they are read. */
  abstract scratch: string;
  /** It holds the store's own password, so it is never shown. */
  abstract databaseUrl: string;
  /** For each client; 0 is no limit. */
  abstract requestsPerMinute: number;
  /** How long one statement of a query may take. */
  abstract statementSeconds: number;
  /** How long one page of a report may take. */
  abstract reportSeconds: number;
  abstract feedConsumers: number;
  abstract feedHeartbeatSeconds: number;
}

export function readEnvironment(environment = process.env): Environment {
  const set = Object.entries(environment).filter(([, value]) => value !== '');
  const { data, error } = Environment.safeParse(Object.fromEntries(set));
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new Refusal('malformed', 'invalid-setting', faults.join('; '));
}
