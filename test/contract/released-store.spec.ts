import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTRACTS, readJson, UPDATING } from '../support/contracts.js';
import { LOGS, useStore } from '../support/store.js';
import { storedEvents, typesIn } from '../support/whole-story.js';
import { answerTo, makeReleasedStore } from './released-store-making.js';

const STORES = join(CONTRACTS, 'stores');
const { version } = await readJson('package.json');
const backups = existsSync(STORES) ? readdirSync(STORES).filter((name) => name.endsWith('.backup')) : [];
const releases = new Set([...backups.map((name) => name.replace(/\.backup$/, '')), version]);

beforeAll(async () => {
  if (backups.includes(`${version}.backup`)) return;
  if (!UPDATING) throw new Error(`contracts/stores has no backup of ${version}. Run \`npm run contracts\`.`);
  await makeReleasedStore(join(STORES, version));
});

describe.each([...releases].flatMap((release) => LOGS.map((log) => [release, log])))(
  'a backup of %s, on %s',
  (release, log) => {
    const store = useStore(log, { shared: true });
    let expected;

    beforeAll(async () => {
      expected = await readJson(join(STORES, `${release}.json`));
      await store.send('POST', 'restorations', { file: readFileSync(join(STORES, `${release}.backup`)) });
    });

    it('holds every type of event of its release', async () => {
      expect(typesIn(await storedEvents(store))).toEqual(expected.eventTypes);
    });

    it('answers as it did, but for new fields', async () => {
      const requests = [];
      for (const request of expected.requests) requests.push({ ...request, answer: await answerTo(store, request) });
      expect(requests).toMatchObject(expected.requests);
    });

    it('goes on from there, with an edit and with the proposals that were waiting', async () => {
      const { revision, hash } = await store.get('verification');
      await store.add('animals', ['eng:owl', 'ron:bufniță']);
      const waiting = await store.all('proposals', { status: 'pending' });
      for (const { id } of waiting) await store.post(`proposals/${id}/accept`);
      expect([await store.texts('eng:owl'), await store.texts('eng:duck')]).toEqual([['bufniță'], ['rață']]);
      expect(await store.get('verification', { hash })).toMatchObject({
        ok: true,
        revision: revision + 1 + waiting.length,
      });
    });
  },
);
