import { once } from 'node:events';
import { lstat, mkdtemp, readdir, symlink } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';
import { codeOf } from '#core';
import { remove, tolerate, uniqueName } from '../files.js';

/** In bytes. The kernel allows 103 on macOS and 107 on Linux, and Node.js silently cuts off the rest. */
const LONGEST_SOCKET_PATH = 100;
/** A socket exists for an instant before it listens, so a new one that does not answer proves nothing. */
const SETTLING_MILLISECONDS = 60_000;

/**
 * A process's proof that it is alive: a socket under a name that is never used again. The kernel closes it however the
 * process ends. A process ID proves less, since it is reused, and means nothing in another container.
 */
export class Presence {
  private constructor(
    readonly folder: string,
    readonly id: string,
    private readonly server: Server,
  ) {}

  static async begin(folder: string): Promise<Presence> {
    const id = uniqueName();
    const server = createServer((socket) => socket.destroy()).unref();
    // The folder is private. Within it, the owner must be able to probe what a command run with sudo has left.
    await atSocket(folder, id, (path) => once(server.listen({ path, writableAll: true }), 'listening'));
    return new Presence(folder, id, server);
  }

  /** The path of a file that lasts no longer than this presence. */
  file(kind: 'bid' | 'announcement' | 'lease'): string {
    return join(this.folder, `${this.id}.${kind}`);
  }

  async end(): Promise<void> {
    this.server.close();
    for (const { id, path } of await filesOfProcesses(this.folder)) if (id === this.id) await remove(path);
  }
}

export function isPresent(folder: string, id: string): Promise<boolean> {
  return atSocket(folder, id, async (path) => {
    const socket = connect(path);
    try {
      await once(socket, 'connect');
      return true;
    } catch (error) {
      // Any other failure, such as the full queue of a suspended process, is no proof of death.
      return codeOf(error) !== 'ECONNREFUSED' && codeOf(error) !== 'ENOENT';
    } finally {
      socket.destroy();
    }
  });
}

export async function filesOfProcesses(folder: string): Promise<{ id: string; kind: string; path: string }[]> {
  const names = (await readdir(folder).catch(tolerate('ENOENT'))) ?? [];
  return names.flatMap((name) => {
    const [id, kind] = name.split('.');
    return id && kind ? [{ id, kind, path: join(folder, name) }] : [];
  });
}

/** Removes what killed processes have left. */
export async function sweep(folder: string): Promise<void> {
  for (const { id, path } of await filesOfProcesses(folder)) {
    const stats = await lstat(path).catch(tolerate('ENOENT'));
    const settled = stats && Date.now() - stats.mtimeMs > SETTLING_MILLISECONDS;
    if (settled && !(await isPresent(folder, id))) await remove(path);
  }
}

async function atSocket<T>(folder: string, id: string, use: (path: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') return use(`\\\\.\\pipe\\lexledger-${id}`);
  const name = `${id}.socket`;
  if (Buffer.byteLength(join(folder, name)) <= LONGEST_SOCKET_PATH) return use(join(folder, name));
  const shortcut = await mkdtemp('/tmp/lexledger-'); // Not TMPDIR, which may itself be too long.
  try {
    await symlink(folder, join(shortcut, 'run'));
    return await use(join(shortcut, 'run', name));
  } finally {
    await remove(shortcut);
  }
}
