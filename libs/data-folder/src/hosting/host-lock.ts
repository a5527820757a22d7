import { mkdir, readdir, rename, rmdir, unlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readIfPresent, tolerate } from '../files.js';
import { isPresent, type Presence } from './presence.js';

export interface Announcement {
  url: string;
  /** The server runs for the length of one command. */
  transient: boolean;
  pid: number;
}

const TAKEN = process.platform === 'win32' ? ['EPERM'] : ['ENOTEMPTY', 'EEXIST'];

/**
 * The lock is a folder with one file, which is named after the holder and contains its announcement. A folder cannot be
 * renamed over one that has a file in it, so only one bid wins. A dead holder's file is removed by its name, so a
 * process that is slow to do so cannot remove that of a successor.
 */
export class HostLock {
  private readonly path: string;

  constructor(private readonly self: Presence) {
    this.path = join(self.folder, 'host');
  }

  /** The living holder, if there is one. A dead one is turned out. */
  async holder(): Promise<string | undefined> {
    for (const id of (await readdir(this.path).catch(tolerate('ENOENT'))) ?? []) {
      if (await isPresent(this.self.folder, id)) return id;
      await unlink(join(this.path, id)).catch(tolerate('ENOENT'));
    }
    return undefined;
  }

  async tryToTake(): Promise<boolean> {
    const bid = this.self.file('bid');
    await mkdir(bid, { recursive: true });
    await writeFile(join(bid, this.self.id), '');
    // Windows does not rename over an empty folder either.
    await rmdir(this.path).catch(tolerate('ENOENT', 'ENOTEMPTY', 'EEXIST'));
    return (await rename(bid, this.path).then(() => true, tolerate(...TAKEN))) ?? false;
  }

  async release(): Promise<void> {
    await unlink(join(this.path, this.self.id)).catch(tolerate('ENOENT'));
    await rmdir(this.path).catch(tolerate('ENOENT', 'ENOTEMPTY', 'EEXIST'));
  }

  async announcementOf(holder: string): Promise<Announcement | undefined> {
    const text = await readIfPresent(join(this.path, holder));
    return text ? (JSON.parse(text) as Announcement) : undefined;
  }

  /** Replaces the holder's own announcement, or withdraws it. */
  async post(announcement: Announcement | undefined): Promise<void> {
    const draft = this.self.file('announcement');
    await writeFile(draft, announcement ? JSON.stringify(announcement) : '');
    await rename(draft, join(this.path, this.self.id));
  }
}
