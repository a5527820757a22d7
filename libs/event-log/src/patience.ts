import { setTimeout as sleep } from 'node:timers/promises';
import { promptly } from '#core';
import { LogUnavailable } from './port.js';

/** In milliseconds. */
export interface Timings {
  /** How long one attempt may go unanswered. */
  deadline: number;
  /** How long after a first failure new attempts are made. */
  patience: number;
  /** The wait between attempts, and between looks at a stream that is followed by polling. */
  pause: number;
}

/** A failure that says nothing about the request, which may therefore be sent again. */
export class Outage extends Error {}

/** Stops waiting for the work, which may still go on. */
export function within<T>(deadline: number, work: Promise<T>): Promise<T> {
  return promptly(work, deadline, () => new Outage(`no answer within ${deadline} ms`));
}

/** Waits, but no longer than until the signal aborts. */
export async function rest(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
}

/** Repeats an attempt that meets an outage until patience runs out or the log is closed. */
export async function persist<T>(
  { patience, pause }: Timings,
  closed: AbortSignal,
  attempt: (isRetry: boolean) => Promise<T>,
): Promise<T> {
  let giveUpAt: number | undefined;
  while (!closed.aborted) {
    try {
      return await attempt(giveUpAt !== undefined);
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      giveUpAt ??= performance.now() + patience;
      if (performance.now() >= giveUpAt) throw new LogUnavailable(error.message);
      await rest(pause, closed);
    }
  }
  throw new LogUnavailable('it has been closed');
}

/**
 * A controller that also aborts when one of the signals does. `AbortSignal.any` would do, but on Node.js 20 it leaks
 * from a signal that lives long. Abort the controller when done with it.
 */
export function linkedTo(...signals: AbortSignal[]): AbortController {
  const controller = new AbortController();
  const abort = () => controller.abort();
  for (const signal of signals) signal.addEventListener('abort', abort);
  controller.signal.addEventListener('abort', () => {
    for (const signal of signals) signal.removeEventListener('abort', abort);
  });
  if (signals.some(({ aborted }) => aborted)) abort();
  return controller;
}
