import fc from 'fast-check';
import { rounds } from '../support/full.js';
import {
  apply,
  APPROVERS,
  command,
  emptyState,
  statementsOf,
  TEXTS,
  translations,
  VARIETIES,
} from '../support/model.js';
import { useStore } from '../support/store.js';

const COMMANDS = rounds(120);
const store = useStore();

/** All that the store answers, now or as of a revision. */
async function answers(query = {}) {
  return {
    meanings: await Promise.all(APPROVERS.map((approver) => store.all('meanings', { approver, ...query }))),
    translations: await Promise.all(
      TEXTS.map((text) => store.translate(`${VARIETIES[0]}:${text}`, VARIETIES[1], query)),
    ),
    exports: await Promise.all(APPROVERS.map((approver) => store.export(approver, query))),
    stats: await store.get('stats', query),
  };
}

function send(client, { type, approver, ...command }, meanings) {
  if (type === 'variety') return client.patch(`varieties/${command.variety}`, command.flags);
  if (type === 'quality') return client.patch(`approvers/${approver}`, { quality: command.quality });
  if (type === 'editor')
    return client.send(command.permitted ? 'PUT' : 'DELETE', `approvers/${approver}/editors/guest`);
  if (type === 'import') {
    const distinct = new Map(command.meanings.map((content) => [statementsOf(content).join(), content]));
    return client.import(approver, [...distinct.values()], { force: true });
  }
  const edits = command.edits.map(({ index, nth, ...edit }) => ({ ...edit, meaning: meanings[index]?.id }));
  return client.post(`approvers/${approver}/edits`, { edits });
}

it.each([Number(process.env.MODEL_SEED ?? 1)])(
  `agrees with a plain model after each of ${COMMANDS} random commands, after a rebuild, as of each revision, and in reverse (seed %d)`,
  async (seed) => {
    const clients = { owner: store.as(store.token), guest: await store.user('guest') };
    for (const label of APPROVERS) await store.post('approvers', { label });
    for (const uid of VARIETIES) await store.post('varieties', { uid });
    let state = emptyState();
    let given = await answers();
    const history = new Map([[given.stats.revision, given]]);
    const fates = { made: 0, refused: 0 };

    for (const next of fc.sample(command, { seed, numRuns: COMMANDS })) {
      const meanings = given.meanings[APPROVERS.indexOf(next.approver)];
      if (next.edits) {
        state.approvers[next.approver].meanings = meanings.map(statementsOf); // The same meanings, in the order of their IDs.
        next.edits = next.edits
          .filter(({ nth }) => nth === undefined || meanings.length > 0)
          .map((edit) => (edit.nth === undefined ? edit : { ...edit, index: edit.nth % meanings.length }));
        if (next.edits.length === 0) continue;
      }
      const expected = apply(state, next);
      const outcome = await send(clients[next.user], next, meanings).catch((refusal) => refusal);
      expect([next, [403, 409, 422].includes(outcome.status) ? 'refused' : (outcome.message ?? 'made')]).toEqual([
        next,
        expected ? 'made' : 'refused',
      ]);
      fates[expected ? 'made' : 'refused']++;
      state = expected ?? state;

      given = await answers();
      history.set(given.stats.revision, given);
      expect(given.meanings.map((own) => own.map(statementsOf).sort())).toEqual(
        APPROVERS.map((label) => state.approvers[label].meanings.toSorted()),
      );
      expect(given.translations).toEqual(TEXTS.map((text) => translations(state, text)));
    }
    expect(Math.min(fates.made, fates.refused)).toBeGreaterThan(COMMANDS / 6);

    const rows = await store.rows();
    await store.post('rebuilds');
    expect(await answers()).toEqual(given);
    expect(await store.rows()).toEqual(rows);

    const [first] = history.keys();
    expect(history.size).toBe(given.stats.revision - first + 1);
    for (const [asOf, then] of history) expect(await answers({ asOf })).toEqual(then);

    // Undoing each revision in turn leads back through every earlier state.
    for (const [revision] of [...history].slice(1).reverse()) {
      await store.post(`revisions/${revision}/revert`);
      const { exports, translations } = history.get(revision - 1);
      expect(await answers()).toMatchObject({ exports, translations });
    }
  },
);
