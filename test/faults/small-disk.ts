import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmdirSync } from 'node:fs';
import { rm, statfs, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const tmpfs = (folder, megabytes) => ['-t', 'tmpfs', '-o', `size=${megabytes}m,mode=755`, 'lexledger-test', folder];

/** It takes Linux, and root with the right to mount. */
export const CAN_MOUNT = (() => {
  const folder = mkdtempSync(join(tmpdir(), 'lexledger-test-'));
  const isMounted = spawnSync('mount', tmpfs(folder, 1)).status === 0;
  if (isMounted) execFileSync('umount', [folder]);
  rmdirSync(folder);
  return isMounted;
})();

/** Mounts a file system in memory on an empty folder. */
export function smallDisk(folder, megabytes) {
  execFileSync('mount', tmpfs(folder, megabytes));
  const ballast = join(folder, 'ballast');
  return {
    async fill() {
      const { bavail, bsize } = await statfs(folder);
      await writeFile(ballast, Buffer.alloc(bavail * bsize + 2 ** 20)).catch((error) => {
        if (error.code !== 'ENOSPC') throw error;
      });
    },
    makeRoom: () => rm(ballast, { force: true }),
    unmount: () => void execFileSync('umount', ['--lazy', folder]),
  };
}
