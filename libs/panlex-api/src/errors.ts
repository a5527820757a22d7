import { quoted } from '#core';

const STATUSES = {
  InvalidContent: 400,
  Unauthorized: 401,
  ResourceNotFound: 404,
  MethodNotAllowed: 405,
  InvalidArgument: 409,
  MissingParameter: 409,
  RequestEntityTooLarge: 413,
  TooManyRequests: 429,
  Internal: 500,
  ServiceUnavailable: 503,
};

export interface Answer {
  status: number;
  body: Record<string, unknown>;
  indent?: boolean;
}

/** A failure by the name that PanLex's server gives it. */
export class PanlexError extends Error {
  override readonly name = 'PanlexError';

  constructor(
    readonly code: keyof typeof STATUSES,
    message: string,
  ) {
    super(message);
  }

  get answer(): Answer {
    return { status: STATUSES[this.code], body: { code: this.code, message: this.message } };
  }
}

export function invalid(message: string): PanlexError {
  return new PanlexError('InvalidArgument', message);
}

export function missing(message: string): PanlexError {
  return new PanlexError('MissingParameter', message);
}

export function unsupported(what: string, name: string, known: string[], reason?: string): PanlexError {
  const choice = known.length > 0 ? `Use ${known.join(', ')}.` : 'Leave it out.';
  return invalid(`The ${what} ${quoted(name)} is unsupported here. ${reason ?? choice}`);
}
