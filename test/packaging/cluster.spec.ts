import { readFileSync } from 'node:fs';
import { BlockList } from 'node:net';
import { parse } from 'yaml';
import { readEnvironment } from '../../apps/server/src/settings.js';
import { parseConnectionString } from '../../libs/event-log/src/eventstore/settings.js';

// These checks need no Docker engine. They show that the file agrees with itself and with the project.
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const { services, volumes, networks } = parse(read('docker-compose.cluster.yml'), { merge: true });
const single = parse(read('docker-compose.yml')).services;
const { server, projector, postgres } = services;
const nodes = Object.entries(services).filter(([, { image }]) => image === single.eventstore.image);
const addressOf = (node) => node.networks.default.ipv4_address;

function isWithin(range, address) {
  const [network, bits] = range.split('/');
  const list = new BlockList();
  list.addSubnet(network, Number(bits));
  return list.check(address);
}

it('has three nodes with addresses of their own', () => {
  expect(new Set(nodes.map(([, node]) => addressOf(node))).size).toBe(3);
});

describe.each(nodes)('the node %s', (name, node) => {
  it('gossips with the other two', () => {
    const others = nodes.filter(([other]) => other !== name).map(([, other]) => other);
    expect(node.environment).toMatchObject({
      EVENTSTORE_CLUSTER_SIZE: '3',
      EVENTSTORE_DISCOVER_VIA_DNS: 'false',
      EVENTSTORE_GOSSIP_SEED: others.map((to) => `${addressOf(to)}:${to.environment.EVENTSTORE_NODE_PORT}`).join(),
    });
  });

  it('advertises addresses that its peers and its clients can reach', () => {
    expect(node.environment).toMatchObject({
      EVENTSTORE_REPLICATION_IP: addressOf(node),
      EVENTSTORE_NODE_HOST_ADVERTISE_AS: addressOf(node),
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: name,
    });
    const [{ subnet, ip_range: assigned }] = networks.default.ipam.config;
    expect([isWithin(subnet, addressOf(node)), isWithin(assigned, addressOf(node))]).toEqual([true, false]);
  });
});

it('shares no port or volume between services, and publishes on loopback only', () => {
  const all = Object.values({ ...services, postgres: single[postgres.extends.service] });
  const published = all.flatMap(({ ports = [] }) => ports.map((port) => port.replace(/:\d+$/, '')));
  expect(published.filter((port) => !port.startsWith('127.0.0.1:'))).toEqual([]);
  expect(new Set(published).size).toBe(published.length);
  const mounted = all.flatMap((service) => (service.volumes ?? []).map((volume) => volume.split(':')[0]));
  expect(mounted.sort()).toEqual(Object.keys(volumes).sort());
});

it.each([
  ['server', server, false],
  ['projector', projector, true],
])('points the %s at every node and at PostgreSQL, once they are healthy', (_name, service, projects) => {
  const settings = readEnvironment(service.environment);
  const hosts = nodes.map(([name, { environment }]) => `${name}:${environment.EVENTSTORE_NODE_PORT}`);
  expect(parseConnectionString(settings.EVENTSTORE_URL)()).toContain(`//${hosts.join()}?`);
  expect(settings).toMatchObject({ DATABASE_URL: single.server.environment.DATABASE_URL });
  expect(settings.LEXLEDGER_PROJECTING).toBe(projects);
  expect(service.environment.PGPASSWORD).toBe(single.postgres.environment.POSTGRES_PASSWORD);
  for (const name of ['postgres', ...nodes.map(([node]) => node)]) {
    expect(service.depends_on[name]).toEqual({ condition: 'service_healthy' });
  }
});

it('runs the projector on the port that the image checks', () => {
  const port = /HEALTHCHECK[^]*127\.0\.0\.1:(\d+)\/health/.exec(read('Dockerfile'))[1];
  expect(projector.command).toEqual([
    'node',
    JSON.parse(read('package.json')).bin.lexledger,
    'project',
    '--port',
    port,
  ]);
});
