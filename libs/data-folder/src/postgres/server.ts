import { open, readFile, rename, stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#core';
import { tolerate } from '../files.js';
import { readPostmaster } from './postmaster.js';
import type { Programs } from './programs.js';

const LARGEST_LOG_BYTES = 1024 * 1024;

export type Settings = Record<string, string | number>;

export interface Running {
  stop: () => Promise<void>;
  /** Resolves with how it ended, whoever ended it. */
  ended: Promise<string>;
}

/** One try at running the server: the server once it is ready, or else what it logged before it gave up. */
export async function launch(
  cluster: string,
  programs: Programs,
  settings: Settings,
  signal?: AbortSignal,
): Promise<Running | { failure: string }> {
  const logPath = `${cluster}.log`;
  const { log, offset } = await openLog(logPath);
  const args = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  // A file and not a pipe, which would break under a server that outlives this process.
  const child = programs.spawn('postgres', args, cluster, ['ignore', log.fd, log.fd]);
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const interrupt = () => {
    if (child.pid && isRunning()) programs.interrupt(child.pid);
  };
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(messageOf(error)));
    child.on('exit', (code, killer) => resolve(`It ended with ${killer ?? `status ${String(code)}`}.`));
  }).finally(() => process.off('exit', interrupt));
  const stop = async () => {
    child.ref();
    interrupt();
    await ended;
  };
  process.on('exit', interrupt);

  try {
    await log.close();
    // No deadline: recovery after a crash takes as long as there is to replay.
    while (isRunning()) {
      const { pid, ready } = await readPostmaster(cluster);
      if (ready && pid === child.pid) {
        child.unref();
        return { stop, ended };
      }
      await sleep(5);
      signal?.throwIfAborted();
    }
  } catch (error) {
    await stop();
    throw error;
  }
  const logged = (await readFile(logPath)).subarray(offset).toString().trim();
  return { failure: logged ? logged.split('\n').slice(-10).join('\n') : await ended };
}

async function openLog(path: string) {
  const size = (await stat(path).catch(tolerate('ENOENT')))?.size ?? 0;
  const isFull = size > LARGEST_LOG_BYTES;
  if (isFull) await rename(path, `${path}.old`);
  return { log: await open(path, 'a', 0o600), offset: isFull ? 0 : size };
}
