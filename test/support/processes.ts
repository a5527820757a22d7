import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isolatedEnvironment } from '../../bench/environment.js';

export const CLI = resolve('dist/bin/lexledger.js');

/** Tests need neither the developer's port nor added certificates, which each process would read. */
export const ENVIRONMENT = isolatedEnvironment('PORT', 'NODE_EXTRA_CA_CERTS');

/** Starts a Node.js program, and gathers what it prints. */
export function start(program, words, { env = {}, input = undefined, cwd = undefined } = {}) {
  const child = spawn(process.execPath, [program, ...words], { env: { ...ENVIRONMENT, ...env }, cwd });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => undefined).end(input);
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return {
    child,
    output,
    ended,
    /** Resolves with the first match of the pattern in what the program prints. */
    async prints(pattern, stream = 'stdout') {
      for (;;) {
        const match = pattern.exec(output[stream]);
        if (match) return match[0];
        const end = await Promise.race([once(child[stream], 'data').then(() => undefined), ended]);
        if (end && !pattern.test(output[stream])) throw new Error(`Ended without ${pattern}:\n${end.stderr}`);
      }
    },
    stop(signal = 'SIGINT') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Runs `lexledger` to its end. Under `--json`, its value comes parsed as `json`. */
export async function lexledger(words, options = {}) {
  const result = await start(CLI, words.map(String), options).ended;
  return { ...result, json: words.includes('--json') ? JSON.parse(result.stdout) : undefined };
}

export async function temporaryFolder() {
  const path = await mkdtemp(join(tmpdir(), 'lexledger-test-'));
  return { path, remove: () => rm(path, { recursive: true, force: true }) };
}
