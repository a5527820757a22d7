#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { CommanderError } from '@commander-js/extra-typings';
import { codeOf } from '#core';
import { reportFailure } from './failure.js';
import { createProgram } from './program.js';
import { Session } from './session.js';

const MANIFEST = new URL('../../../../package.json', import.meta.url);
const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

// A reader that has seen enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'EIO') throw error;
  });
}

const session = new Session(interruption.signal);
try {
  await createProgram(session, version).parseAsync();
} catch (error) {
  const wasHelp = error instanceof CommanderError && error.exitCode === 0;
  if (!wasHelp && codeOf(error) !== 'EPIPE') process.exitCode = reportFailure(error, session);
} finally {
  await session.close();
}
