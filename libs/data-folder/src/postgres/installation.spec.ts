import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findInstallation } from './installation.js';

let bin;
beforeEach(async () => void (bin = await mkdtemp(join(tmpdir(), 'lexledger-'))));
afterEach(() => rm(bin, { recursive: true }));

const initdbSays = (version) =>
  writeFile(join(bin, 'initdb'), `#!/bin/sh\necho "initdb (PostgreSQL) ${version}"\n`, { mode: 0o755 });
const refusal = (words) => ({ code: 'postgres-cannot-run', message: expect.stringContaining(words) });

it('takes the version of the programs that it is pointed at', async () => {
  await initdbSays('16.4 (Debian 16.4-1)');
  expect((await findInstallation(bin)).major).toBe(16);
});

it('refuses a folder without PostgreSQL, and does not fall back on another', async () => {
  await expect(findInstallation(bin)).rejects.toMatchObject(refusal(`It names ${bin}`));
});

it('refuses a PostgreSQL that is too old', async () => {
  await initdbSays('14.11');
  await expect(findInstallation(bin)).rejects.toMatchObject(refusal('14.11'));
});

it('refuses a folder whose server is missing', async () => {
  await initdbSays('16.4');
  const installation = await findInstallation(bin);
  await expect(installation.programsFor(undefined)).rejects.toMatchObject(refusal(join(bin, 'postgres')));
});
