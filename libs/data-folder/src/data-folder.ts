import { mkdir, readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { readIfPresent, refuseFolder, remove, writePrivately } from './files.js';
import { enter, type Guest, type Host } from './hosting/enter.js';
import { userFolder } from './user-folders.js';

/** Where a store keeps its files on this machine. One process at a time serves it. */
export class DataFolder {
  /** A private folder for uploads, emptied whenever a process becomes host. */
  readonly scratch: string;
  private readonly run: string;
  private readonly ownerToken: string;

  // The folder may be one that holds a user's own files too, so what we empty has a name that only we would choose.
  private constructor(readonly path: string) {
    this.scratch = join(path, '.lexledger', 'scratch');
    this.run = join(path, '.lexledger', 'run');
    this.ownerToken = join(path, 'owner.token');
  }

  /** Opens the folder at `path`, else at LEXLEDGER_DATA, else the user's default, and creates it if need be. */
  static async open(path?: string): Promise<DataFolder> {
    const folder = new DataFolder(resolve([path, process.env.LEXLEDGER_DATA].find(Boolean) ?? userFolder('data')));
    for (const part of [folder.scratch, folder.run]) {
      await mkdir(part, { recursive: true, mode: 0o700 }).catch(refuseFolder(folder.path));
    }
    return folder;
  }

  readOwnerToken(): Promise<string | undefined> {
    return readIfPresent(this.ownerToken).catch(refuseFolder(this.path));
  }

  writeOwnerToken(token: string): Promise<void> {
    return writePrivately(this.ownerToken, token).catch(refuseFolder(this.path));
  }

  /** Becomes the folder's host, or a guest of the host it has. Waits while a host is starting or stopping. */
  async enter({ signal }: { signal?: AbortSignal } = {}): Promise<Host | Guest> {
    const place = await enter(this.run, signal).catch(refuseFolder(this.path));
    try {
      if (place.role === 'host') for (const name of await readdir(this.scratch)) await remove(join(this.scratch, name));
      return place;
    } catch (error) {
      await place.leave();
      return refuseFolder(this.path)(error);
    }
  }
}
