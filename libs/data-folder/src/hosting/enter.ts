import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { remove, tolerate } from '../files.js';
import { type Announcement, HostLock } from './host-lock.js';
import { filesOfProcesses, isPresent, Presence, sweep } from './presence.js';

const POLL_MILLISECONDS = 25;

/** The one process that may run a server on the folder. */
export interface Host {
  role: 'host';
  /** Lets guests in, once the server is ready. */
  announce(url: string, options: { transient: boolean }): Promise<void>;
  /** Lets no more guests in, and waits until those that are alive have left, or the signal is aborted. */
  drain(options?: { signal?: AbortSignal }): Promise<void>;
  /** Frees the folder. Call it last, when the server and PostgreSQL have stopped. */
  leave(): Promise<void>;
}

/** A process that uses the host's server. A host that drains keeps serving until its guests leave. */
export interface Guest extends Announcement {
  role: 'guest';
  leave(): Promise<void>;
}

export async function enter(folder: string, signal?: AbortSignal): Promise<Host | Guest> {
  const self = await Presence.begin(folder);
  const lock = new HostLock(self);
  try {
    while (true) {
      signal?.throwIfAborted();
      const holder = await lock.holder();
      const place = holder ? await tryAsGuest(self, lock, holder) : await tryAsHost(self, lock);
      if (place) return place;
      await sleep(POLL_MILLISECONDS);
    }
  } catch (error) {
    await self.end();
    throw error;
  }
}

async function tryAsHost(self: Presence, lock: HostLock): Promise<Host | undefined> {
  if (!(await lock.tryToTake())) return undefined;
  await sweep(self.folder);
  return {
    role: 'host',
    announce: (url, { transient }) => lock.post({ url, transient, pid: process.pid }),
    async drain({ signal } = {}) {
      await lock.post(undefined).catch(tolerate('ENOENT'));
      while (!signal?.aborted && (await hasGuests(self.folder))) await sleep(POLL_MILLISECONDS);
    },
    leave: () => lock.release().finally(() => self.end()),
  };
}

// A guest writes its lease and then reads the announcement; a host withdraws the announcement and then reads the
// leases. However the two interleave, one of them sees what the other did.
async function tryAsGuest(self: Presence, lock: HostLock, holder: string): Promise<Guest | undefined> {
  if (!(await lock.announcementOf(holder))) return undefined;
  await writeFile(self.file('lease'), '');
  const announcement = await lock.announcementOf(holder);
  if (announcement) return { role: 'guest', ...announcement, leave: () => self.end() };
  await remove(self.file('lease'));
  return undefined;
}

async function hasGuests(folder: string): Promise<boolean> {
  for (const { id, kind } of await filesOfProcesses(folder)) {
    if (kind === 'lease' && (await isPresent(folder, id))) return true;
  }
  return false;
}
