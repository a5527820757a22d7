import { randomUUID } from 'node:crypto';
import { LOGS, useStore } from '../support/store.js';
import { FEATURES, HORSE, HORSE_HASH, prepare } from '../support/whole-story-features.js';
import { eventVersions, storedEvents, tellWholeStory, typesIn } from '../support/whole-story.js';

/** A revert is a change of its own. */
const ORIGIN = ['revision', 'time', 'actor', 'reviewer', 'message', 'file'];
const without = (keys, value) =>
  JSON.parse(JSON.stringify(value, (key, each) => (keys.includes(key) ? undefined : each)));

/** What a feature's reads answer: for what does not exist, the code of the refusal. */
function look(client, { reads }, when = {}) {
  const absence = (error) => (error.status === 404 ? error.code : Promise.reject(error));
  return Promise.all(reads.map(([path, query]) => client.get(path, { ...query, ...when }).catch(absence)));
}

/** What the change feed says of one revision. */
async function feedOf({ url }, revision) {
  const { body } = await fetch(`${url}/api/v1/changes?after=${revision - 1}`);
  let text = '';
  for await (const part of body.pipeThrough(new TextDecoderStream())) {
    text += part;
    if (/^event: commit\n(.+\n)+\n/m.test(text)) break;
  }
  const messages = [...text.matchAll(/^data: (.*)\n/gm)].map(([, data]) => JSON.parse(data));
  return messages.filter((message) => message.revision === revision);
}

describe.each([LOGS, LOGS.toReversed()])('every feature, on %s', (log, otherLog) => {
  const store = useStore(log, { shared: true, alwaysDouble: true });
  const copy = useStore(otherLog, { shared: true });
  /** For each change that was made below: its revision, and what its feature showed before and after. */
  const changes = [];
  let editor, contributor;

  beforeAll(async () => void ({ editor, contributor } = await tellWholeStory(store)));

  async function expectHistoryIn(client) {
    for (const { feature, revision, shown } of changes) {
      expect([feature.name, await look(client, feature, { asOf: revision })]).toEqual([feature.name, shown]);
    }
  }

  it('gives rise to every type of event', async () => {
    expect(typesIn(await storedEvents(store))).toEqual([...Object.keys(await eventVersions()), 'Committed'].sort());
  });

  describe.each(FEATURES)('$name', (feature) => {
    const { approver, variety, kind } = feature;
    const owner = approver ? { approver } : { variety };

    // The story has left one of each, so its removal comes first.
    it.each(['remove', 'add', 'alter'])(
      '%s: is refused to an outsider, reviewed, and told in history',
      async (step) => {
        const change = await prepare(store, feature, step);
        const [start, before] = [await store.revision(), await look(store, feature)];
        await expect(change(store.as(undefined))).rejects.toMatchObject({ status: 401 });
        await expect(change(contributor)).rejects.toMatchObject({ status: 403, code: 'not-editor' });
        if (step !== 'add') {
          await expect(change(editor, {}, { 'if-match': '1' })).rejects.toMatchObject({ status: 412 });
        }
        const { preview } = await change(editor, { dryRun: true });
        expect(await store.revision()).toBe(start);

        const message = `Try to ${step} ${feature.name}`;
        const key = { 'idempotency-key': randomUUID() };
        const { proposal } = await change(contributor, { propose: true, message }, key);
        expect(await store.get(`proposals/${proposal}`)).toMatchObject({ ...owner, status: 'pending', message });
        expect(await look(store, feature)).toEqual(before);
        const proposed = await store.all(`proposals/${proposal}/differences`);
        await expect(contributor.post(`proposals/${proposal}/accept`)).rejects.toMatchObject({ code: 'not-editor' });

        const { revision } = await editor.post(`proposals/${proposal}/accept`);
        const shown = await look(store, feature);
        changes.push({ feature, revision, before, shown });
        const telling = step === 'alter' ? shown.slice(0, 1) : shown;
        for (const [index, answer] of telling.entries()) expect(answer).not.toEqual(before[index]);
        expect(await look(store, feature, { asOf: start })).toEqual(before);
        expect(await change(contributor, { propose: true, message }, key)).toMatchObject({ proposal });

        const credit = { revision, actor: 'contributor', reviewer: 'editor', message };
        expect((await store.get('revisions', { ...owner, limit: 1 })).items).toMatchObject([credit]);
        const differences = await store.all('differences', { from: start, approver });
        expect(differences).toContainEqual(
          expect.objectContaining(kind ? { kind: expect.stringContaining(kind), owner: approver ?? variety } : owner),
        );
        // A new meaning has no ID until it is committed.
        for (const foreseen of [preview, proposed])
          expect(without(['meaning'], foreseen)).toEqual(without(['meaning'], differences));
        const feed = await feedOf(store, revision);
        expect(feed.at(-1)).toMatchObject(credit);
        expect(feed.slice(0, -1)).toMatchObject((await store.events(revision)).map(({ type }) => ({ type })));
        expect(feed).toContainEqual(expect.objectContaining(owner));
      },
    );

    it('is reverted step by step, and not past a later change', async () => {
      const [removal, addition, alteration] = changes.filter((change) => change.feature === feature);
      const revert = (client, { revision }) => client.post(`revisions/${revision}/revert`);
      await expect(revert(contributor, alteration)).rejects.toMatchObject({ code: 'not-editor' });
      await expect(revert(editor, addition)).rejects.toMatchObject({ code: 'conflicts-with-later-changes' });
      for (const change of [alteration, addition, removal]) {
        await revert(editor, change);
        // A document keeps its ID, but the assertions of a meaning get new ones.
        const changing = kind ? ORIGIN : [...ORIGIN, 'id'];
        expect(without(changing, await look(store, feature))).toEqual(without(changing, change.before));
        expect(await store.all('differences', { from: change.revision - 1 })).toEqual([]);
      }
    });
  });

  it('rebuilds each approver alone', async () => {
    const rows = await store.rows();
    for (const feature of FEATURES.filter(({ approver }) => approver)) {
      const [{ name, approver, tables }, shown] = [feature, await look(store, feature)];
      for (const [table, condition] of Object.entries(tables))
        await store.sql(`delete from read_model.${table} where ${condition}`);
      expect([name, await look(store, feature).catch(({ code }) => code)]).not.toEqual([name, shown]);
      await expect(contributor.post('rebuilds', undefined, { approver })).rejects.toMatchObject({ code: 'not-editor' });
      await editor.post('rebuilds', undefined, { approver });
    }
    expect(await store.rows()).toEqual(rows);
  });

  it('rebuilds everything, with the same rows and the same past', async () => {
    const rows = await store.rows();
    await store.sql('delete from read_model.documents; delete from read_model.assertions');
    await store.post('rebuilds');
    expect(await store.rows()).toEqual(rows);
    await expectHistoryIn(store);
  });

  it(`is backed up, and restored on ${otherLog}`, async () => {
    await copy.send('POST', 'restorations', { file: (await store.request('GET', 'backup')).bytes });
    expect(await copy.get('verification')).toEqual({ ...(await store.get('verification')), ok: true });
    expect(await copy.rows()).toEqual(await store.rows());
    expect((await copy.request('GET', `pictures/${HORSE_HASH}`)).bytes).toEqual(HORSE);
    await expectHistoryIn(copy);
  });

  it('fails verification where an event of any feature was altered', async () => {
    const commits = await store.stream('ledger');
    const lastOfEach = new Map(changes.map(({ feature, revision }) => [feature, revision]));
    expect(lastOfEach.size).toBe(FEATURES.length);
    // Verification names the first fault, so the newest is made first.
    for (const revision of [...lastOfEach.values()].reverse()) {
      const position = (await store.events(revision)).findIndex(({ type }) => /(Asserted|Retracted)$/.test(type));
      await store.tamper(`changeset-${commits[revision - 1].changeset.id}`, position, (json) =>
        json.replace('":"', '":"x'),
      );
      expect(await store.get('verification')).toMatchObject({ ok: false, revision });
    }
  });
});
