import { once } from 'node:events';
import { Refusal } from '#core';
import type { DataFolder, Host } from '#data-folder';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer, type ServerOptions } from './start.js';

export const DEFAULT_PORT = 4639;

/** Serves a data folder until the signal, then stops all that it started. */
export async function serve(
  folder: DataFolder,
  options: ServerOptions,
  signal: AbortSignal,
  onReady: (url: string, signIn?: string) => Promise<void> | void,
): Promise<void> {
  const host = await becomeHost(folder, signal);
  try {
    const server = await startServer(folder, options);
    try {
      await host.announce(server.url, { transient: false });
      if (!signal.aborted) await onReady(server.url, await server.ownerLink());
      if (!signal.aborted) await once(signal, 'abort');
    } finally {
      await host.drain({ signal: AbortSignal.abort() });
      await server.stop();
    }
  } finally {
    await host.leave();
  }
}

/** A server that some command has started for its own length will soon be gone, so that one is waited for. */
async function becomeHost(folder: DataFolder, signal: AbortSignal): Promise<Host> {
  for (;;) {
    const place = await folder.enter({ signal });
    if (place.role === 'host') return place;
    await place.leave();
    if (!place.transient) {
      throw new Refusal('conflict', 'already-serving', `${folder.path} is already being served at ${place.url}.`);
    }
    await sleep(200);
  }
}
