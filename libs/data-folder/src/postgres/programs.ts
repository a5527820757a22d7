import { type ChildProcess, type IOType, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '#core';
import type { Account } from './account.js';

type Program = 'initdb' | 'pg_ctl' | 'postgres';
type Stream = IOType | number;

export interface Outcome {
  ok: boolean;
  output: string;
}

/** A copy of PostgreSQL on this machine. */
export interface Installation {
  major: number;
  programsFor: (account: Account | undefined) => Promise<Programs>;
}

/** The programs of one copy of PostgreSQL, as one account runs them. */
export class Programs {
  constructor(
    private readonly bin: string,
    readonly account: Account | undefined,
  ) {}

  /** Starts a program on a cluster, in a process group of its own: Ctrl-C is for Node.js, which stops things in order. */
  spawn(program: Program, args: string[], cluster: string, stdio: [Stream, Stream, Stream]): ChildProcess {
    // The account may have no way through the folders above the cluster. So the child is handed the cluster already
    // open, after its three streams, and Linux lets it use that as a path.
    const handed = this.account && process.platform === 'linux' ? [openSync(cluster, 'r')] : [];
    const PGDATA = handed.length > 0 ? '/proc/self/fd/3' : cluster;
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
    try {
      return spawn(join(this.bin, program), args, {
        ...this.account,
        cwd: this.bin,
        env: { ...Object.fromEntries(inherited), PGDATA, LC_ALL: 'C', TZ: 'UTC' },
        stdio: [...stdio, ...handed],
        detached: true,
        windowsHide: true,
      });
    } finally {
      for (const descriptor of handed) closeSync(descriptor);
    }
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

  /** Whether the account can run them where they are. */
  tryOut(): Promise<Outcome> {
    return this.run('postgres', ['--version'], this.bin);
  }

  /** Asks a server for a fast shutdown: it rolls back what is open, writes a checkpoint and exits. */
  interrupt(pid: number): void {
    if (process.platform === 'win32') void this.run('pg_ctl', ['kill', 'INT', String(pid)], this.bin);
    else process.kill(pid, 'SIGINT');
  }
}
