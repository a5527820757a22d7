import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { parseConnectionString } from '../../libs/event-log/src/eventstore/settings.js';

// These checks need no Docker engine. They show that the files agree with each other and with the project.
const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(fromRoot(path), 'utf8');

const { services, volumes } = parse(read('docker-compose.yml'));
const { server, postgres, eventstore } = services;

const finalStage = read('Dockerfile')
  .replaceAll('\\\n', ' ')
  .split(/^FROM /m)
  .at(-1);
const instruction = (name) => new RegExp(`^${name} (.*)$`, 'm').exec(finalStage)[1];
const containerPort = ({ ports }) => ports[0].split(':').at(-1);

describe.each(Object.entries(services))('the service %s', (_name, service) => {
  it('publishes ports on loopback only', () => {
    expect(service.ports).toEqual([expect.stringMatching(/^127\.0\.0\.1:/)]);
    expect(service.network_mode).toBeUndefined();
  });

  it('keeps its data in a declared volume', () => {
    expect(service.volumes).toHaveLength(1);
    expect(Object.keys(volumes)).toContain(service.volumes[0].split(':')[0]);
  });
});

it('starts the server once both of its stores are healthy', () => {
  for (const name of ['eventstore', 'postgres']) {
    expect(server.depends_on[name]).toEqual({ condition: 'service_healthy' });
    expect(services[name].healthcheck.test[0]).toBe('CMD');
  }
});

it('points the server at both stores', () => {
  const { DATABASE_URL, EVENTSTORE_URL } = server.environment;
  expect(new URL(DATABASE_URL)).toMatchObject({
    host: `postgres:${containerPort(postgres)}`,
    username: postgres.environment.POSTGRES_USER,
    pathname: `/${postgres.environment.POSTGRES_DB}`,
    password: '',
  });
  expect(parseConnectionString(EVENTSTORE_URL)()).toContain(
    `//eventstore:${eventstore.environment.EVENTSTORE_NODE_PORT}?`,
  );
});

it('has no default password', () => {
  for (const password of [postgres.environment.POSTGRES_PASSWORD, server.environment.PGPASSWORD]) {
    expect(password).toMatch(/^\$\{POSTGRES_PASSWORD:\?[^}]+\}$/);
  }
});

it("runs the package's command as an ordinary user, on the published port, with its data in the volume", () => {
  const { bin } = JSON.parse(read('package.json'));
  const command = ['node', bin.lexledger, 'serve', '--host', '0.0.0.0', '--port', containerPort(server)];
  expect(JSON.parse(instruction('CMD'))).toEqual(command);
  expect(instruction('USER')).toBe('node');
  expect(instruction('VOLUME')).toBe(server.environment.LEXLEDGER_DATA);
  expect(server.volumes[0].split(':')[1]).toBe(server.environment.LEXLEDGER_DATA);
});

it('sends the build only what is listed, all of which exists', () => {
  const [first, ...rules] = read('.dockerignore').match(/^[^#\n].*/gm);
  const admitted = rules.filter((rule) => rule.startsWith('!')).map((rule) => rule.slice(1));
  expect(first).toBe('*');
  expect(admitted).toEqual(expect.arrayContaining(['package-lock.json', 'tsconfig.json', 'apps', 'libs']));
  expect(admitted.filter((path) => !existsSync(fromRoot(path)))).toEqual([]);
});

it.each([
  [200, 0],
  [503, 1],
])('has a health check that answers status %i with exit %i', async (status, exit) => {
  const health = createServer(({ url }, response) => response.writeHead(url === '/health' ? status : 404).end());
  await once(health.listen(0, '127.0.0.1'), 'listening');
  const [, flag, script] = JSON.parse(instruction('HEALTHCHECK').split('CMD')[1]);
  const address = `127.0.0.1:${containerPort(server)}`;
  expect(script).toContain(address);
  const check = promisify(execFile)(process.execPath, [
    flag,
    script.replace(address, `127.0.0.1:${health.address().port}`),
  ]);
  const { code = 0 } = await check.catch((error) => error).finally(() => health.close());
  expect(code).toBe(exit);
});
