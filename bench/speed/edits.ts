import assert from 'node:assert/strict';
import { medians, rateRatio, type Effort, type Figure } from '../figures.js';
import { withStore, type Store } from '../store.js';
import { withBareServer } from './bare.js';
import { Editor, type Stats } from './editor.js';
import { CLIENTS, warmLoad, type Load } from './load.js';

const MEANINGS_PER_CLIENT = 50;
const LEAST_SHARE = 0.25;

/** Single edits by many clients to one approver, each answered once it is readable, beside one durable INSERT. */
export async function edits({ rounds, scale }: Effort): Promise<Figure[]> {
  const rateOf = async (load: Load) => (await warmLoad(scale, load)).rate;
  const { insert, meaning, denotation } = await medians(rounds, async () => {
    const { result } = await withStore(async (store) => {
      await store.run('approver', 'add', 'fieldnotes');
      const editor = new Editor(store, 'fieldnotes');
      const meanings = await editor.addMeanings(CLIENTS * MEANINGS_PER_CLIENT);
      const ownMeaning = (client: number) => meanings[client + CLIENTS * (editor.revisions.size % MEANINGS_PER_CLIENT)];
      const before = await store.run<Stats>('stats');
      const rates = {
        insert: await withBareServer(store, (url) =>
          rateOf({ url, next: () => ({ path: '/edits', body: editor.newMeaning().body, isRight: hasRevision }) }),
        ),
        meaning: await rateOf({ ...store, next: () => editor.newMeaning() }),
        denotation: await rateOf({ ...store, next: (client) => editor.newDenotation(ownMeaning(client) ?? 0) }),
      };
      await checkStore(store, before, editor);
      return rates;
    });
    return result;
  });
  return [
    rateRatio(`Single edits, ${CLIENTS} clients: a new meaning`, meaning, 'one INSERT', insert, LEAST_SHARE),
    rateRatio('The same: a denotation for an existing meaning', denotation, 'one INSERT', insert, LEAST_SHARE),
  ];
}

function hasRevision(answer: string): boolean {
  return (JSON.parse(answer) as { revision: number }).revision > 0;
}

/** A commit added either a meaning with two denotations or one denotation, so the counts must agree. */
async function checkStore(store: Store, before: Stats, editor: Editor): Promise<void> {
  await editor.send(editor.newMeaning());
  const after = await store.run<Stats>('stats');
  const gained = (count: keyof Stats) => after[count] - before[count];
  assert([...editor.revisions].every((revision) => revision <= after.revision));
  assert.equal(gained('denotations'), gained('revision') + gained('meanings'));
  assert((await store.run<{ ok: boolean }>('verify')).ok);
}
