import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readSource } from '../support/contracts-source.js';
import { CONTRACTS, keepContract, readJson } from '../support/contracts.js';
import { query } from '../support/databases.js';
import { useStore } from '../support/store.js';
import { eventVersions, storedEvents, tellWholeStory } from '../support/whole-story.js';
import { codesIn } from './codes-in-source.js';
import { eventBreaks, MEANINGS } from './events-catalogue.js';
import { eventShapes } from './events-shapes.js';
import { sqlBreaks, sqlOffered } from './views-of-role.js';

// These three contracts are in one file because they share what is slow: a store, and the compiler's view of the source.
const store = useStore('PostgreSQL', { shared: true });
let source;

beforeAll(() => void (source = readSource()));

// This comes before the story, whose profiles have views of their own.
describe('the SQL of a reporting role', () => {
  const role = `reader_${randomBytes(6).toString('hex')}`;
  afterAll(() =>
    store.sql(`drop owned by ${role}`).then(() => query(process.env.TEST_DATABASE_URL, `drop role ${role}`)),
  );

  it('keeps its schemas, views, columns and functions', async () => {
    const { url } = await store.post('reporting-roles', { name: role });
    await keepContract('views.json', await sqlOffered(url), sqlBreaks);
  });

  const offer = (columns, result = 'text') => ({
    schemas: ['s'],
    views: { 's.v': columns },
    functions: { 's.f()': result },
  });
  it.each([
    [offer(['a text', 'b date', 'c text']), []],
    [offer(['a text', 'c text', 'b date']), ['column 2 of s.v was b date, and is now c text']],
    [offer(['a text', 'b text']), ['column 2 of s.v was b date, and is now b text']],
    [offer(['a text'], 'date'), ['column 2 of s.v was b date, and is now gone', 's.f() gave text, and now gives date']],
    [{ schemas: [], functions: {} }, ['the schema s is gone', 's.v is gone', 's.f() gave text, and is gone']],
  ])('may only gain columns, at the end (%#)', (present, breaks) => {
    expect(sqlBreaks(offer(['a text', 'b date']), present)).toEqual(breaks);
  });
});

it('keeps every code of an error or a problem', () =>
  keepContract('codes.json', codesIn(source), (promised, present) =>
    promised.filter((code) => !present.includes(code)).map((code) => `the code ${code} is gone`),
  ));

describe('the catalogue of events', () => {
  let events, shapes, versions;

  beforeAll(async () => {
    await tellWholeStory(store);
    events = await storedEvents(store);
    shapes = eventShapes(source);
    versions = { ...(await eventVersions()), Committed: events.at(-1).version };
  });

  it('says what every type means', () => {
    expect(Object.keys(MEANINGS).sort()).toEqual(Object.keys(versions).sort());
  });

  it('describes all that the story stores, to the last field', () => {
    const schemas = Object.fromEntries(Object.keys(versions).map((type) => [type, z.fromJSONSchema(shapes[type])]));
    const misfits = events.flatMap(
      ({ type, fields }) => schemas[type].safeParse(fields).error?.issues.map((issue) => ({ type, issue })) ?? [],
    );
    expect(misfits).toEqual([]);
  });

  it('loses no type, and changes none without a new version', async () => {
    const path = join(CONTRACTS, 'events.json');
    const promised = existsSync(path) ? await readJson(path) : {};
    const entries = Object.entries(MEANINGS).map(([type, meaning]) => {
      const [version, told] = [
        versions[type],
        events.filter((event) => event.type === type).map(({ fields }) => fields),
      ];
      // Times and hashes differ at each telling, so an example stays as long as its version does.
      const example = promised[type]?.version === version ? promised[type].example : exampleAmong(told);
      return [type, { version, meaning, fields: shapes[type], example }];
    });
    await keepContract('events.json', Object.fromEntries(entries.filter(([type]) => type in versions)), eventBreaks);
  });
});

describe('an event', () => {
  const said = (version, properties, required = ['text']) => ({
    Said: { version, fields: { type: 'object', properties, required } },
  });
  const [text, number] = [{ type: 'string' }, { type: 'number' }];
  it.each([
    [said(2, { text, page: number }), []],
    [said(3, { page: number }, []), []],
    [{}, ['Said is gone']],
    [said(1, { text }), ['Said has lost the upcaster']],
    [said(2, {}, []), ['Said.text is gone']],
    [said(2, { text: number }), ['Said.text was string, and is now number']],
    [said(2, { text }, []), ['Said.text is no longer always there']],
    [said(2, { text, page: number }, ['text', 'page']), ['Said.page is newly required']],
  ])('may only gain optional fields within a version (%#)', (present, breaks) => {
    expect(eventBreaks(said(2, { text }), present)).toEqual(breaks.map((start) => expect.stringContaining(start)));
  });
});

/** The fullest that is short enough to read, else the shortest. */
function exampleAmong(told) {
  const sizeOf = (fields) => JSON.stringify(fields).length;
  const bySize = told.toSorted((one, other) => sizeOf(one) - sizeOf(other));
  return bySize.findLast((fields) => sizeOf(fields) < 800) ?? bySize[0];
}
