import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { totalmem } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '#core';
import type { DataFolder } from '../data-folder.js';
import { readIfPresent, refuseFolder } from '../files.js';
import { accountFor } from './account.js';
import { clusterExists, createCluster, handOver, passwordOf } from './cluster.js';
import { findInstallation } from './installation.js';
import { clusterName, stopOrphan } from './postmaster.js';
import { launch, type Running, type Settings } from './server.js';

const LOOPBACK = '127.0.0.1';
const ATTEMPTS = 8;
/** Another program took the port first, or the workers of a killed server have yet to notice. */
const PASSING_FAILURE = /could not bind|shared memory block .* is still in use/;

export interface PostgresOptions {
  /** Server settings, such as `{ max_connections: 300 }`, that add to ours or replace them. */
  settings?: Settings;
  /** Insists on this port. */
  port?: number;
  /** Gives up starting, and leaves no server running. */
  signal?: AbortSignal;
}

export interface EmbeddedPostgres extends Running {
  url: string;
}

/** Runs PostgreSQL in the folder. The caller must be the folder's host: a server found there is stopped as an orphan. */
export function startPostgres(folder: DataFolder | string, options: PostgresOptions = {}): Promise<EmbeddedPostgres> {
  const path = typeof folder === 'string' ? resolve(folder) : folder.path;
  return start(join(path, 'postgres'), options).catch(refuseFolder(path));
}

async function start(cluster: string, { settings, signal, ...options }: PostgresOptions): Promise<EmbeddedPostgres> {
  await mkdir(dirname(cluster), { recursive: true, mode: 0o700 });
  const installation = await findInstallation();
  const exists = await clusterExists(cluster, installation.major);
  const programs = await installation.programsFor(await accountFor(cluster));
  if (!exists) await createCluster(cluster, programs);
  await handOver(cluster, programs.account);
  await stopOrphan(cluster, programs, signal);
  const password = await passwordOf(cluster, programs);
  const chosen = { ...defaultSettings(), ...settings, cluster_name: await clusterName(cluster) };

  for (let attempt = 1; ; attempt++) {
    signal?.throwIfAborted();
    const port = options.port ?? (await choosePort(`${cluster}.port`));
    const server = await launch(cluster, programs, { ...chosen, port }, signal);
    if ('stop' in server) return { url: `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`, ...server };
    if (attempt === ATTEMPTS || !PASSING_FAILURE.test(server.failure)) {
      const message = `PostgreSQL did not start in ${cluster}. Its log, ${cluster}.log, ends:\n${server.failure}`;
      throw new Refusal('unavailable', 'postgres-failed', message);
    }
    await sleep(100 * attempt);
  }
}

function defaultSettings(): Settings {
  // A container's limit counts; where there is none, Node.js reports 0 or an enormous number.
  const megabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return {
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    shared_buffers: `${Math.min(512, Math.floor(megabytes / 6))}MB`,
    // An import should not be held up by checkpoints.
    max_wal_size: '4GB',
    fsync: 'on',
    synchronous_commit: 'on',
    log_checkpoints: 'off',
  };
}

/** The port of last time if it is free, so that a connection saved in a SQL client keeps working. */
async function choosePort(file: string): Promise<number> {
  const remembered = Number(await readIfPresent(file));
  const port = await probe(remembered).catch(() => probe(0));
  if (port !== remembered) await writeFile(file, `${port}\n`);
  return port;
}

async function probe(port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(port, LOOPBACK), 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}
