import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Client } from '../support/client.js';
import { describeInFull } from '../support/full.js';
import { CLI, lexledger, start, temporaryFolder } from '../support/processes.js';

// Here nothing is set up for the commands: each starts the embedded PostgreSQL, as it does for a new user.

let folder, data;
beforeEach(async () => {
  folder = await temporaryFolder();
  data = join(folder.path, 'store');
});
afterEach(() => folder.remove());

const run = (...words) => lexledger(words, { env: { LEXLEDGER_DATA: data } });
const postgresIsRunning = () => existsSync(join(data, 'postgres', 'postmaster.pid'));

it('starts nothing for --help, --version or wrong usage', async () => {
  expect(await run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('translate') });
  expect(await run('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(await run('translate', 'dog', '--json')).toMatchObject({ status: 2, json: { code: 'invalid-usage' } });
  expect(await run('import', 'a.csv', '--approver', 'a', '--quality', '10')).toMatchObject({ status: 2, stdout: '' });
  expect(existsSync(data)).toBe(false);
});

it('serves on loopback, refuses to serve twice, and stops everything on Ctrl-C', async () => {
  const server = start(CLI, ['serve', '--port', '0', '--data', data]);
  try {
    const url = await server.prints(/http:\S+(?=\n)/);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await run('serve', '--port', '0')).toMatchObject({ status: 1, stderr: expect.stringContaining(url) });
    expect((await run('stats', '--server', url, '--json')).json).toMatchObject({ revision: 0 });
    const stranger = await run('import', 'examples/animals.csv', '--approver', 'a', '--server', url, '--json');
    expect(stranger).toMatchObject({ status: 1, json: { code: 'token-required' } });
    expect(postgresIsRunning()).toBe(true);
    expect(statSync(join(data, 'owner.token')).mode & 0o077).toBe(0);
  } finally {
    expect(await server.stop()).toMatchObject({ status: 0 });
  }
  expect(postgresIsRunning()).toBe(false);
});

describeInFull('the demo', () => {
  it('is loaded on its first run only, prints a lookup that works, and can be withdrawn', async () => {
    for (const isFirst of [true, false]) {
      const demo = start(resolve('dist/apps/demo/src/main.js'), ['--port', '0', '--data', data]);
      try {
        const lookup = new URL(await demo.prints(/http:\S+translations\S+(?=\n)/));
        const client = new Client(lookup.origin);
        const { items } = await client.get(lookup.pathname + lookup.search);
        expect(items.length).toBeGreaterThan(24);
        expect(items).toContainEqual(expect.objectContaining({ text: 'câine', approvers: ['cldr-emoji'] }));
        expect(demo.output.stderr.includes('Loading')).toBe(isFirst);
        if (isFirst) continue;
        await run('approver', 'withdraw', 'cldr-emoji');
        expect(await client.get('stats')).toMatchObject({ meanings: 0, expressions: 0 });
      } finally {
        await demo.stop();
      }
    }
  });
});
