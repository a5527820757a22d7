import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { collect } from '#core';
import { Client } from './client.js';
import { createDatabase, query } from './databases.js';
import { FULL } from './full.js';
import { CLI, lexledger, start, temporaryFolder } from './processes.js';
import { startProxy } from './tcp-proxy.js';

export const LOGS = ['PostgreSQL', 'EventStoreDB'];

/** Both logs in a full run. Any other leaves out PostgreSQL's, on which all the tests that name no log run. */
export const LOGS_OF_RUN = FULL ? LOGS : ['EventStoreDB'];

/** A real server process on a database of its own, seen as its owner. */
export class Store extends Client {
  double;
  proxy;
  server;
  folder;
  environment;
  cleanups = [];

  /**
   * EventStoreDB is the server that EVENTSTORE_URL names, else the gRPC double. `postgres` is the URL of a PostgreSQL
   * server of the test's own, and with `proxied` PostgreSQL is reached through `proxy`.
   */
  static async start(
    log = 'PostgreSQL',
    { settings = {}, alwaysDouble = false, postgres = undefined, proxied = false } = {},
  ) {
    const store = new Store(undefined);
    const database = await createDatabase(postgres);
    store.cleanups.push(database.drop);
    if (proxied) {
      store.proxy = await startProxy(database.url);
      store.cleanups.push(store.proxy.stop);
    }
    store.environment = { DATABASE_URL: (store.proxy ?? database).url, ...settings };
    if (log === 'EventStoreDB') {
      if (alwaysDouble || !process.env.EVENTSTORE_URL) {
        store.double = await (await import('./eventstore-double/index.js')).startEventStoreDouble();
        store.cleanups.push(() => store.double.stop());
      }
      store.environment.EVENTSTORE_URL = store.double?.url ?? process.env.EVENTSTORE_URL;
      store.environment.EVENTSTORE_PREFIX = `test-${randomBytes(6).toString('hex')}-`;
    }
    await store.serve();
    return store;
  }

  /** A store as a new user has it: an empty data folder, with nothing running. It will embed its PostgreSQL. */
  static async embedded() {
    const store = new Store(undefined);
    store.environment = {};
    await store.makeFolder();
    return store;
  }

  async makeFolder() {
    this.folder = await temporaryFolder();
    this.cleanups.push(this.folder.remove);
  }

  get databaseUrl() {
    const kept = (name) => readFileSync(join(this.folder.path, `postgres.${name}`), 'utf8').trim();
    return (
      this.environment.DATABASE_URL ?? `postgres://postgres:${kept('password')}@127.0.0.1:${kept('port')}/postgres`
    );
  }

  async serve() {
    if (!this.folder) await this.makeFolder();
    this.server = start(CLI, ['serve', '--port', '0', '--data', this.folder.path], { env: this.environment });
    this.url = await this.server.prints(/http:\S+(?=\n)/);
    this.token = await readFile(join(this.folder.path, 'owner.token'), 'utf8');
  }

  /** A second server process on the same database and log. */
  async another() {
    const other = new Store(undefined);
    other.environment = this.environment;
    this.cleanups.push(() => other.stop());
    await other.serve();
    return other;
  }

  async stop() {
    await this.server?.stop();
    for (const cleanup of this.cleanups.splice(0).reverse()) await cleanup();
  }

  as(token) {
    return new Client(this.url, token);
  }

  /** Enrols an approved user, unless the record says otherwise, and gives their way in. */
  async user(alias, record = {}) {
    await this.post('users', { alias, approved: true, ...record });
    return this.as((await this.post(`users/${alias}/tokens`, { name: 'test' })).token);
  }

  /** Runs a command on this store's data folder, and gives its status and output. */
  cli(...words) {
    return lexledger([...words, '--data', this.folder.path], { cwd: this.folder.path });
  }

  /** Gives the JSON of a command that must succeed. */
  async json(...words) {
    const { status, stderr, json } = await this.cli(...words, '--json');
    if (status !== 0) throw new Error(`lexledger ${words.join(' ')} exited with ${status}:\n${stderr}`);
    return json;
  }

  /** Writes a file where commands run, and gives its name. */
  async file(name, content) {
    await writeFile(join(this.folder.path, name), content);
    return name;
  }

  sql(text, values = []) {
    return query(this.databaseUrl, text, values);
  }

  /** Every row of every read model. */
  async rows() {
    const tables = await this.sql(`select tablename from pg_tables where schemaname = 'read_model' order by 1`);
    const columns = tables.map(
      ({ tablename }) => `array(select t::text from read_model.${tablename} t order by 1) as ${tablename}`,
    );
    return (await this.sql(`select ${columns}`))[0];
  }

  async withLog(work) {
    const { EVENTSTORE_URL, EVENTSTORE_PREFIX } = this.environment;
    const options = { databaseUrl: this.databaseUrl, eventStoreUrl: EVENTSTORE_URL, streamPrefix: EVENTSTORE_PREFIX };
    // TypeORM takes a second to load in each test file, and most never look at the log.
    const { openEventLog } = await import('#event-log');
    const log = await openEventLog(options);
    return work(log).finally(() => log.close());
  }

  /** A stream as the log holds it. */
  async stream(name) {
    const events = (await this.withLog((log) => collect(log.read(name)))).flat();
    return events.map(({ type, json }) => ({ ...JSON.parse(json), type }));
  }

  /** Alters a stored event, as only someone with the keys to the log's server could. */
  async tamper(stream, position, alter) {
    if (this.double) return this.double.tamper(this.environment.EVENTSTORE_PREFIX + stream, position, alter);
    const where = `where stream = (select id from log.streams where name = $1) and $2 - position between 0 and events - 1`;
    const [block] = await this.sql(`select position, lines from log.blocks ${where}`, [stream, position]);
    const lines = block.lines.split('\n');
    lines[position - block.position] = lines[position - block.position].replace(/\{.*/s, alter);
    await this.sql('alter table log.blocks disable trigger user');
    await this.sql(`update log.blocks set lines = $3 ${where}`, [stream, position, lines.join('\n')]);
  }

  async events(revision) {
    const { changeset } = (await this.stream('ledger'))[revision - 1];
    return this.stream(`changeset-${changeset.id}`);
  }
}

/** A store for each test of the enclosing block, or with `shared`, one for them all. */
export function useStore(log = 'PostgreSQL', { shared = false, ...options } = {}) {
  let store;
  (shared ? beforeAll : beforeEach)(async () => void (store = await Store.start(log, options)));
  (shared ? afterAll : afterEach)(() => store?.stop());
  return new Proxy(
    {},
    { get: (_, name) => (typeof store[name] === 'function' ? store[name].bind(store) : store[name]) },
  );
}
