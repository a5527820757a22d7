/** One thing wrong with what a user gave us. An error stops the change; a warning is only reported. */
export interface Problem {
  /** Stable, for programs to match on. */
  code: string;
  severity: 'error' | 'warning';
  /** The line of the file, from 1; null where there is no file, or the problem is with all of it. */
  line: number | null;
  column?: number;
  message: string;
  /** The file within a folder or archive. */
  file?: string;
  /** The field of a request, such as `edits.2.text`. */
  path?: string;
  /** The starts of the texts that it is about, so that a form can show it beside them. */
  texts?: string[];
  /** The rest of the file could not be read, so this cannot be skipped. */
  fatal?: boolean;
}

export type Place = Partial<Pick<Problem, 'line' | 'column' | 'file' | 'path'>>;

export function problem(code: string, message: string, place: Place = {}): Problem {
  return { code, severity: 'error', line: null, message, ...place };
}

export function warning(code: string, message: string, place: Place = {}): Problem {
  return { ...problem(code, message, place), severity: 'warning' };
}

export function about(texts: string[], found: Problem): Problem {
  return { ...found, texts: texts.slice(0, 10).map((text) => text.slice(0, 100)) };
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

export type RefusalKind =
  | 'malformed'
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'stale'
  | 'too-large'
  | 'too-frequent'
  | 'unavailable';

/** A failure that we foresaw, with a message meant for the user. Any other error is a defect. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    readonly code: string,
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }

  /** Refuses for the errors among the problems, if there are any, under the code of the first. */
  static throwIfAny(kind: RefusalKind, problems: Problem[]): void {
    const [first, ...others] = problems.filter(isError);
    if (!first) return;
    const message = others.length === 0 ? first.message : `${first.message} (and ${others.length} more)`;
    throw new Refusal(kind, first.code, message, problems);
  }
}

export class TooFrequent extends Refusal {
  constructor(
    code: string,
    what: string,
    readonly retryAfterSeconds: number,
  ) {
    super('too-frequent', code, `Too many ${what}. Try again in ${retryAfterSeconds} seconds.`);
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node.js, PostgreSQL and gRPC put on their errors. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}
