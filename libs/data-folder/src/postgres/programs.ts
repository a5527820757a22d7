import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { join } from 'node:path';
import { messageOf } from '#core';
import type { Account } from './account.js';

type Program = 'initdb' | 'pg_ctl' | 'postgres';

export interface Outcome {
  ok: boolean;
  output: string;
}

/** The programs of one copy of PostgreSQL, as one account runs them. */
export class Programs {
  constructor(
    private readonly home: string,
    readonly account: Account | undefined,
  ) {}

  /** Starts a program on a cluster, in a process group of its own: Ctrl-C is for Node.js, which stops things in order. */
  spawn(program: Program, args: string[], cluster: string, stdio: StdioOptions): ChildProcess {
    // The account may have no way through the folders above the cluster. The child enters the cluster while it is still
    // root, and Linux lets it name the place where it stands.
    const PGDATA = this.account && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
    return spawn(join(this.home, 'bin', program), args, {
      ...this.account,
      cwd: cluster,
      env: { ...Object.fromEntries(inherited), PGDATA, LC_ALL: 'C', TZ: 'UTC' },
      stdio,
      detached: true,
      windowsHide: true,
    });
  }

  /** Runs a program to its end. */
  run(program: Program, args: string[], cluster: string, input = ''): Promise<Outcome> {
    return new Promise((resolve) => {
      const child = this.spawn(program, args, cluster, ['pipe', 'ignore', 'pipe']);
      let output = '';
      child.stderr?.setEncoding('utf8').on('data', (text: string) => (output += text));
      // A program that ends without reading its input says why in its own output.
      child.stdin?.on('error', () => undefined).end(input);
      child.on('error', (error) => resolve({ ok: false, output: messageOf(error) }));
      child.on('close', (code) => resolve({ ok: code === 0, output: output.trim() }));
    });
  }

  /** Asks a server for a fast shutdown: it rolls back what is open, writes a checkpoint and exits. */
  interrupt(pid: number): void {
    if (process.platform === 'win32') this.spawn('pg_ctl', ['kill', 'INT', String(pid)], this.home, 'ignore');
    else process.kill(pid, 'SIGINT');
  }
}
