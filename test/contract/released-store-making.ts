import { writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import yauzl from 'yauzl';
import { writeJson } from '../support/contracts.js';
import { Store } from '../support/store.js';
import { HORSE_HASH } from '../support/whole-story-features.js';
import { eventVersions, storedEvents, tellWholeStory, typesIn } from '../support/whole-story.js';

const get = (path, query = undefined) => ({ get: path, query });

/** What the next release's store is to be asked. A released store keeps its own list, beside its answers. */
const questionsAt = (head) => [
  get('verification'),
  get('stats'),
  get('revisions', { limit: 3 }),
  get('revisions/3'),
  get('users/editor'),
  get('users/editor/email'),
  get('languages/zzx'),
  get('varieties/ron-001'),
  get('approvers/animals'),
  get('approvers/animals', { asOf: 3 }),
  get('proposals'),

  get('translations', { text: 'pig', from: 'eng' }),
  get('translations', { text: 'fox', from: 'eng' }),
  get('translations', { text: 'fox', from: 'eng', asOf: 3 }),
  get('search', { text: 'caine' }),
  get('expression', { text: 'vulpe', variety: 'ron' }),
  get('blame', { text: 'găină', variety: 'ron' }),
  get('export', { approver: 'animals', format: 'jsonl' }),
  get('export', { approver: 'animals', format: 'csv', asOf: 3 }),
  get('differences', { from: 0, approver: 'atlas' }),

  get('varieties/ron/models/F/9'),
  get('paradigms', { text: 'carte', variety: 'ron' }),
  get('analyses', { word: 'cărțile', variety: 'ron' }),
  get('word-list', { variety: 'ron' }),
  get('documents', { kind: 'abbreviation' }),
  get('pictures', { text: 'cal', variety: 'ron', unrevised: true }),
  get(`pictures/${HORSE_HASH}`),

  get('varieties/mlt/odl/forms', { criteria: 'Number = plural' }),

  get('profiles'),
  get('profiles/agreement/rows', { query: 'select i-id i-input where readings = 0' }),
  get('profiles/agreement/export'),

  get('texts'),
  get('texts', { asOf: head - 1 }),
  get('texts/curie/original'),
  get('texts/einstein/sentences', { limit: 1 }),
  get('concordance', { word: 'study' }),
  get('answers', { query: 'range of b is birth retrieve (b.birth_place) where b.name = "Marie Curie"' }),
  get('facts/birth'),
  get('varieties/eng/statements', { name: 'death' }),

  { sql: `select * from panlex.ex where tt like 'c%' order by ex` },
  { sql: `select "i-id", "i-input" from tsdb."agreement/item" where "i-wf" = 0 order by 1` },
  { sql: `select * from corpus.dictionary where lemma in ('book', 'study') order by id, descr, spelling collate "C"` },
];

/** As JSON: a zip by the bytes of its files, since zlib's own may change, and a picture in Base64. */
export async function answerTo(store, { get: path, query, sql }) {
  if (sql) return JSON.parse(JSON.stringify(await store.sql(sql)));
  const { status, headers, bytes, body } = await store.request('GET', path, { query });
  if (status !== 200) throw new Error(`GET ${path} answered ${status}: ${body.detail}`);
  if (headers.get('content-type').startsWith('image/')) return bytes.toString('base64');
  if (headers.get('content-type') !== 'application/zip') return body;
  const zip = await yauzl.fromBufferPromise(bytes);
  const files = {};
  for await (const entry of zip.eachEntry()) {
    files[entry.fileName] = (await buffer(await zip.openReadStreamPromise(entry))).toString('latin1');
  }
  return files;
}

/** Tells the whole story to a new store, and writes `stem.backup` and `stem.json`. */
export async function makeReleasedStore(stem) {
  const store = await Store.start();
  try {
    await tellWholeStory(store);
    const eventTypes = typesIn(await storedEvents(store));
    expect(eventTypes).toEqual(expect.arrayContaining(Object.keys(await eventVersions())));
    const requests = [];
    for (const question of questionsAt(await store.revision())) {
      requests.push({ ...question, answer: await answerTo(store, question) });
    }
    const { bytes } = await store.request('GET', 'backup');
    await writeJson(`${stem}.json`, { eventTypes, requests });
    await writeFile(`${stem}.backup`, withUselessTokens(bytes), { flag: 'wx' });
  } finally {
    await store.stop();
  }
}

/** Their rows stay, since later releases must take those too, but with hashes that no token has. */
function withUselessTokens(backup) {
  let count = 0;
  const useless = (_, start) => `${start}${String(++count).padStart(64, '0')}`;
  const text = gunzipSync(backup).toString();
  return gzipSync(text.replace(/^(KeptRow .*"hash":")[^"]+/gm, useless), { level: 9 });
}
