import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#core';
import type { DataFolder } from '../data-folder.js';
import { startPostgres, type EmbeddedPostgres } from './start.js';

const PAUSE_MS = { first: 500, longest: 60_000 };

/** Runs the folder's PostgreSQL, and starts it again at the same address whenever it dies. */
export async function keepPostgres(folder: DataFolder, report: (news: string) => void) {
  const closing = new AbortController();
  const { signal } = closing;
  let postgres = await startPostgres(folder);
  const { url } = postgres;

  async function revive(): Promise<EmbeddedPostgres> {
    for (let pause = PAUSE_MS.first; ; pause = Math.min(2 * pause, PAUSE_MS.longest)) {
      await sleep(pause, undefined, { signal });
      try {
        return await startPostgres(folder, { signal, port: Number(new URL(url).port) });
      } catch (error) {
        signal.throwIfAborted();
        report(messageOf(error));
      }
    }
  }

  let reviving: Promise<void> | undefined;
  function watch(): void {
    void postgres.ended.then((how) => {
      if (signal.aborted) return;
      report(`PostgreSQL has stopped. ${how}`);
      reviving = revive().then(
        (revived) => {
          postgres = revived;
          report('PostgreSQL is running again.');
          watch();
        },
        () => undefined, // Only closing ends the attempts.
      );
    });
  }
  watch();

  async function close(): Promise<void> {
    closing.abort();
    await reviving;
    await postgres.stop();
  }
  return { url, close };
}
