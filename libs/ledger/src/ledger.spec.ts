import { EntitySchema } from 'typeorm';
import { Database } from '#database';
import { openEventLog } from '#event-log';
import { createDatabase } from '../../../test/support/databases.js';
import { entitiesOf, Ledger, READ_SCHEMA } from './index.js';

const Notes = new EntitySchema({
  name: 'notes',
  columns: { id: { type: 'bigint', primary: true }, text: { type: 'text' } },
});

function notes({ version = 1, upcasters = [], write = (event) => event.text } = {}) {
  return {
    name: 'notes',
    version,
    events: { Noted: upcasters },
    entities: [Notes],
    apply: (transaction, events) => transaction.copy('notes', [events.map((event) => [event.serial, write(event)])]),
  };
}

let server, closing, logged;
beforeEach(async () => {
  server = await createDatabase();
  [closing, logged] = [[], []];
});
afterEach(async () => {
  await closeAll();
  await server.drop();
});

async function closeAll() {
  for (const part of closing.splice(0).reverse()) await part.close();
}

/** Each ledger stands for a process of its own. */
async function open(projection = notes()) {
  const database = await Database.connect({ url: server.url, schema: READ_SCHEMA, entities: entitiesOf([projection]) });
  const log = await openEventLog({ databaseUrl: server.url });
  closing.push(database, log);
  const record = (message) => logged.push(message);
  const ledger = await Ledger.open(database, log, [projection], { info: record, error: record });
  closing.push(ledger);
  return ledger;
}

function note(ledger, text, { scope = text, meanwhile = undefined, audit = {}, ...change } = {}) {
  let decisions = 0;
  const decide = async (draft) => {
    draft.reliesOn(scope);
    draft.touches(scope);
    if (++decisions === 1) await meanwhile?.();
    await draft.record([{ type: 'Noted', text }]);
    return { decisions, saw: draft.revision };
  };
  return ledger.change({ actor: 'owner', ...audit }, { subject: text, message: text, decide, ...change });
}

const texts = async (ledger) =>
  (await ledger.database.rows('select text from notes order by id')).map(({ text }) => text);

it('chains each commit to the one before, and numbers events across them', async () => {
  const ledger = await open();
  const [first, second] = [(await note(ledger, 'a')).commit, (await note(ledger, 'b')).commit];
  expect(second).toMatchObject({ revision: 2, previous: first.hash, eventsBefore: 1, scopes: ['b'] });
  expect(await ledger.database.rows('select * from notes order by id')).toEqual([
    { id: 1, text: 'a' },
    { id: 2, text: 'b' },
  ]);
});

it('appends again, without deciding again, after losing to a commit in another scope', async () => {
  const [one, other] = [await open(), await open()];
  const receipt = await note(one, 'mine', { meanwhile: () => note(other, 'theirs') });
  expect(receipt).toMatchObject({ revision: 2, summary: { decisions: 1, saw: 0 } });
});

it('decides again after losing to a commit in a scope that it relied on', async () => {
  const [one, other] = [await open(), await open()];
  const receipt = await note(one, 'mine', { scope: 's', meanwhile: () => note(other, 'theirs', { scope: 's' }) });
  expect(receipt).toMatchObject({ revision: 2, summary: { decisions: 2, saw: 1 } });
  expect(await texts(one)).toEqual(['theirs', 'mine']);
});

it('appends the commits of changes that arrive together at once', async () => {
  const ledger = await open();
  const words = ['a', 'b', 'c', 'd', 'e', 'f'];
  const receipts = await Promise.all(words.map((text) => note(ledger, text, { subject: 'one', narrow: true })));
  expect(receipts.map(({ summary }) => summary)).toEqual(words.map(() => ({ decisions: 1, saw: 0 })));
  expect((await texts(ledger)).sort()).toEqual(words);
  const { appends } = await ledger.database.one(`select count(*) as appends from log.blocks
    where stream = (select id from log.streams where name = 'ledger')`);
  expect(appends).toBeLessThan(words.length);
});

it('lets only the first of a group have a scope, and the others decide again in turn', async () => {
  const ledger = await open();
  const rivals = Array.from({ length: 30 }, (_, n) => note(ledger, `${n}`, { subject: 's', scope: 's', narrow: true }));
  for (const { revision, summary } of await Promise.all(rivals)) expect(summary.saw).toBe(revision - 1);
});

it('fails only the commit that is too large, and splits a group that is', async () => {
  const ledger = await open();
  const saying = (text, size) => note(ledger, text, { audit: { message: 'x'.repeat(size) } });
  const results = await Promise.allSettled([saying('a', 600_000), saying('b', 1_100_000), saying('c', 600_000)]);
  expect(results.map(({ reason }) => reason?.code)).toEqual([undefined, 'append-too-large', undefined]);
  expect((await texts(ledger)).sort()).toEqual(['a', 'c']);
});

it('changes nothing when a decision fails after some of its appends were written', async () => {
  const ledger = await open();
  const decide = async (draft) => {
    await draft.record(Array(30).fill({ type: 'Noted', text: 'x'.repeat(100_000) }));
    throw new Error('thought better of it');
  };
  await expect(ledger.change({ actor: 'owner' }, { subject: '', message: '', decide })).rejects.toThrow('better');
  expect((await ledger.database.one('select count(*) from log.events')).count).toBeGreaterThan(0);
  expect(await note(ledger, 'a')).toMatchObject({ revision: 1 });
  expect(await texts(ledger)).toEqual(['a']);
});

it('stops, visibly, at the commit that it cannot apply, and goes on once it can', async () => {
  const unaware = await open();
  await unaware.close();
  for (const text of ['a', 'poison', 'c']) {
    await note(unaware, text, { audit: { wait: false } });
  }
  await unaware.database.run(`delete from notes; delete from commits;
    update checkpoint set revision = 0, events = 0, hash = repeat('0', 64)`);

  let cured = false;
  const write = ({ text }) => (text === 'poison' && !cured ? null : text);
  const ledger = await open(notes({ write }));
  await expect(ledger.runner.reach(3)).rejects.toMatchObject({ code: 'projection-stopped', revision: 2 });
  expect(await texts(ledger)).toEqual(['a']);
  await expect(note(ledger, 'd')).rejects.toMatchObject({ code: 'projection-stopped' });

  cured = true;
  await ledger.runner.reach(3);
  expect(await texts(ledger)).toEqual(['a', 'poison', 'c']);
});

it('rebuilds by itself when a projection’s version has risen, upcasting old events', async () => {
  await note(await open(), 'old');
  await closeAll();

  const upcasters = [({ text }) => ({ text: `${text}, upcast` })];
  const ledger = await open(notes({ version: 2, upcasters }));
  await note(ledger, 'new');
  expect(await texts(ledger)).toEqual(['old, upcast', 'new']);
  expect(logged).toEqual(['Rebuilding the read models for this version.']);
  await expect(open(notes())).rejects.toMatchObject({ code: 'store-too-new' });
});

it('refuses read models that are ahead of the log, or come from another', async () => {
  const ledger = await open();
  await note(ledger, 'a');
  await ledger.database.run(`update checkpoint set hash = 'another'`);
  await expect(open()).rejects.toMatchObject({ code: 'read-models-foreign' });
  await ledger.database.run('update checkpoint set revision = 2');
  await expect(open()).rejects.toMatchObject({ code: 'read-models-ahead' });
});
