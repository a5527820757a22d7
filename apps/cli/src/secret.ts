import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Refusal } from '#core';

/**
 * Asks for secrets without showing them; or, from a pipe, reads a line for each. They are never options, which other
 * users of the machine could see.
 */
export async function askSecrets(prompts: string[], signal: AbortSignal): Promise<string[]> {
  const { isTTY: terminal } = process.stdin;
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const input = createInterface({ input: process.stdin, output, terminal, signal });
  input.on('SIGINT', () => input.close());
  const lines = input[Symbol.asyncIterator]();
  const secrets: string[] = [];
  try {
    for (const prompt of prompts) {
      if (terminal) process.stderr.write(`${prompt}: `);
      const line = await lines.next();
      if (terminal) process.stderr.write('\n');
      if (line.done) throw new Refusal('invalid', 'no-password', `Nothing was given for: ${prompt.toLowerCase()}.`);
      secrets.push(line.value);
    }
    return secrets;
  } finally {
    input.close();
  }
}
