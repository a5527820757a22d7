import { execFile } from 'node:child_process';
import { readFile, stat } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf } from '#core';
import { readIfPresent, remove, tolerate } from '../files.js';
import type { Programs } from './programs.js';

/** What the server's main process, the postmaster, says of itself in the cluster. */
export async function readPostmaster(cluster: string) {
  const lines = (await readIfPresent(join(cluster, 'postmaster.pid')))?.split(/\r?\n/) ?? [];
  return { pid: Number(lines[0]), startedAt: Number(lines[2]) * 1000, ready: lines[7] === 'ready' };
}

/** Marks the server's command line as that of this very folder: a copy has another name, and a move keeps it. */
export async function clusterName(cluster: string): Promise<string> {
  const { dev, ino } = await stat(cluster, { bigint: true });
  return `lexledger[${dev}:${ino}]`;
}

/** Stops the server that a killed process left running, or clears the claim of a server that is gone. */
export async function stopOrphan(cluster: string, programs: Programs, signal?: AbortSignal): Promise<void> {
  const { pid, startedAt } = await readPostmaster(cluster);
  // A negative ID is that of single-user mode, which ends by itself.
  if (pid < 0) return;
  const command = pid > 0 ? await commandOf(pid) : '';
  const mark = `cluster_name=${await clusterName(cluster)}`;
  if (command.includes(mark)) {
    try {
      programs.interrupt(pid);
    } catch (error) {
      if (codeOf(error) !== 'ESRCH') throw error;
    }
    while ((await commandOf(pid)).includes(mark)) await sleep(20, undefined, { signal });
    return;
  }
  // A server that someone started by hand is theirs to stop, and PostgreSQL will say so.
  const byHand = /^\S*\bpostgres(\.exe)?"?(\s|$)/.test(command) && !command.includes('cluster_name=lexledger[');
  if (byHand && startedAt > Date.now() - uptime() * 1000) return;
  // PostgreSQL would take any process that has inherited the ID for a rival.
  await remove(join(cluster, 'postmaster.pid'));
}

/** The command line of a process; empty when it has ended. */
async function commandOf(pid: number): Promise<string> {
  if (process.platform === 'linux') {
    const words = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(tolerate('ENOENT', 'ESRCH'));
    return words?.replaceAll('\0', ' ') ?? '';
  }
  const run = promisify(execFile);
  const asking =
    process.platform === 'win32'
      ? run('powershell', ['-NoProfile', `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`])
      : run('ps', ['-ww', '-o', 'command=', '-p', String(pid)]);
  return (await asking.catch(tolerate('1')))?.stdout ?? '';
}
