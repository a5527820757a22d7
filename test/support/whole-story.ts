import { word } from './client.js';
import { example, FEATURES, GRAMMAR, prepare } from './whole-story-features.js';

/** A store that has all that `FEATURES` builds on. `editor` edits all of it, and `contributor` none. */
async function setTheScene(store) {
  const [editor, contributor] = [await store.user('editor'), await store.user('contributor')];
  await editor.import('animals', example('animals.csv'), { name: 'animals.csv', message: 'Farm and forest' });
  await editor.import('maltese', example('maltese.csv'), { name: 'maltese.csv' });
  for (const variety of ['ron', 'mlt']) await store.send('PUT', `varieties/${variety}/editors/editor`);

  await editor.post('varieties/ron/grammar', GRAMMAR);
  await editor.send('POST', 'approvers/ro/dexonline-imports', { file: example('romanian.sql') });
  for (const label of ['atlas', 'suites']) await editor.post('approvers', { label });

  await editor.import('english', example('english/words.csv'));
  const rules = { file: example('english/english.rules'), query: { approver: 'english', name: 'english.rules' } };
  await editor.send('POST', 'varieties/eng/statements', rules);
  await editor.send('PUT', 'texts/einstein', { file: example('texts/einstein.txt'), query: { approver: 'lives' } });
  return { editor, contributor };
}

/** Gives rise to every type of event, from the project's examples alone. It leaves one of everything in the store. */
export async function tellWholeStory(store) {
  const { editor, contributor } = await setTheScene(store);
  await keepTheRegistry(store, editor);
  await review(editor, contributor);
  for (const feature of FEATURES) {
    const take = async (step) => (await prepare(store, feature, step))(editor);
    await take('add');
    const { revision } = await take('remove');
    await editor.post(`revisions/${revision}/revert`);
  }
  await editor.import('english', example('english/words.csv').replace(/^book,.*\n/m, ''));
  await editor.post('texts/einstein/encodings');
  return { editor, contributor };
}

async function keepTheRegistry(store, editor) {
  await store.patch('users/editor', { name: 'The editor' });
  await store.send('PUT', 'users/editor/email', { body: { email: 'editor@example.org' } });
  await store.post('languages', { code: 'zzx', name: 'A language without a code' });
  await store.post('varieties', { uid: 'ron-001', label: 'Older spelling', approvedCharacters: '[a-z]' });
  await store.patch('varieties/ron-001', { label: 'Old spelling', permitsSynonymy: false });
  await editor.patch('approvers/animals', { title: 'Animals', year: 2026, quality: 7 });
  for (const method of ['PUT', 'DELETE']) await editor.send(method, 'approvers/animals/editors/contributor');
}

async function review(editor, contributor) {
  const propose = async (...words) =>
    (await contributor.post('approvers/animals/meanings', { denotations: words.map(word) }, { propose: true }))
      .proposal;
  const hen = await propose('eng:hen', 'ron:găină');
  await editor.post(`proposals/${hen}/comments`, { text: 'Is this the usual word?' });
  await editor.post(`proposals/${hen}/accept`, { reason: 'It is.' });
  await editor.post(`proposals/${await propose('eng:oak', 'ron:stejar')}/reject`, { reason: 'Not an animal.' });
  await contributor.post(`proposals/${await propose('eng:duck', 'ron:gâscă')}/withdraw`, {
    reason: 'That is a goose.',
  });
  await propose('eng:duck', 'ron:rață');
}

/** Every event in a store's log, in order, as `{type, version, fields}`: commits, their events and those proposed. */
export function storedEvents(store) {
  return store.withLog(async (log) => {
    async function read(stream) {
      const events = [];
      for await (const batch of log.read(stream)) events.push(...batch);
      return events.map(({ type, version, json }) => ({ type, version, fields: JSON.parse(json) }));
    }
    const events = [];
    for (const commit of await read('ledger')) {
      const { attachments = [], changeset } = commit.fields;
      for (const { id } of [...attachments, changeset]) events.push(...(await read(`changeset-${id}`)));
      events.push(commit);
    }
    return events;
  });
}

export const typesIn = (events) => [...new Set(events.map(({ type }) => type))].sort();

/** The version in which the product writes each type of event that its projections take. */
export async function eventVersions() {
  const { PROJECTIONS } = await import('../../apps/server/src/features.js');
  const types = PROJECTIONS.flatMap(({ events }) => Object.entries(events));
  return Object.fromEntries(types.map(([type, upcasters]) => [type, upcasters.length + 1]));
}
