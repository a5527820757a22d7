import { setTimeout as sleep } from 'node:timers/promises';
import { rounds } from '../support/full.js';
import { LOGS_OF_RUN, useStore } from '../support/store.js';

const ROUNDS = rounds(200);

const outcomeOf = (work) =>
  work.then(
    ({ revision }) => ({ revision }),
    ({ code, message }) => ({ code: code ?? message }),
  );

/** Starts both at about the same moment, with a lead that varies. The first rounds try each order with no overlap. */
async function race(round, one, other) {
  if (round < 4) return [await outcomeOf(one()), await outcomeOf(other())];
  if (round < 8) return [await outcomeOf(other()), await outcomeOf(one())].reverse();
  const lead = ((round * 7) % 41) - 20;
  return Promise.all([sleep(Math.max(lead, 0)).then(one), sleep(Math.max(-lead, 0)).then(other)].map(outcomeOf));
}

describe.each(LOGS_OF_RUN)('two server processes on %s', (log) => {
  const store = useStore(log);

  it(`break no rule in ${ROUNDS} rounds of races, and hold up no other approver`, async () => {
    const second = await store.another();
    const { token } = await store.user('editor');
    await store.post('varieties', { uid: 'art-001', permitsSynonymy: false });
    await store.post('varieties', { uid: 'art-002', permitsAmbiguity: false });
    for (const label of ['atlas', 'left', 'right']) await store.post('approvers', { label });
    const winners = new Set();

    const expectOneWinner = (name, outcomes, ...codes) => {
      const winner = outcomes.findIndex(({ revision }) => revision);
      expect(outcomes.toReversed()[winner]).toEqual({ code: codes[1 - winner] ?? codes[0] });
      winners.add(`${name} ${winner}`);
    };

    const RACES = [
      async function synonyms(n) {
        const id = await store.add('atlas', [`eng:thing ${n}`]);
        const outcomes = await race(
          n,
          () => store.denote(id, `art-001:a${n}`),
          () => second.denote(id, `art-001:b${n}`),
        );
        expectOneWinner('synonyms', outcomes, 'synonymy-forbidden');
      },
      async function ambiguity(n) {
        const [a, b] = [await store.add('atlas', [`eng:one ${n}`]), await store.add('atlas', [`eng:other ${n}`])];
        const outcomes = await race(
          n,
          () => store.denote(a, `art-002:c${n}`),
          () => second.denote(b, `art-002:c${n}`),
        );
        expectOneWinner('ambiguity', outcomes, 'ambiguity-forbidden');
      },
      async function tightening(n) {
        const { uid } = await store.post('varieties', { uid: 'art' });
        const outcomes = await race(
          n,
          () => sleep(15).then(() => store.patch(`varieties/${uid}`, { permitsSynonymy: false })),
          () => second.import(`source ${n}`, [[`${uid}:x`, `${uid}:y`]]),
        );
        expectOneWinner('tightening', outcomes, 'data-breaks-rule', 'synonymy-forbidden');
      },
      async function revocation(n) {
        await store.send('PUT', 'approvers/atlas/editors/editor');
        const [revoked, written] = await race(
          n,
          () => store.send('DELETE', 'approvers/atlas/editors/editor'),
          () =>
            second.as(token).post('approvers/atlas/meanings', { denotations: [{ variety: 'eng', text: `late ${n}` }] }),
        );
        if (written.revision) expect(written.revision).toBeLessThan(revoked.revision);
        else expect([revoked, written]).toEqual([{ revision: expect.any(Number) }, { code: 'not-editor' }]);
        winners.add(`revocation ${written.revision ? 1 : 0}`);
      },
    ];

    for (let round = 0; round < ROUNDS; round++) {
      const unrelated = [store.add('left', [`art-001:l${round}`]), second.add('right', [`art-002:r${round}`])];
      await Promise.all([RACES[round % RACES.length](round), ...unrelated]);
    }

    expect([...winners].sort()).toEqual(RACES.flatMap(({ name }) => [`${name} 0`, `${name} 1`]).sort());
    expect(await store.sql(BROKEN_AT_ANY_REVISION)).toEqual([]);
    expect(await second.all('meanings', { approver: 'left' })).toHaveLength(ROUNDS);
    expect(await store.all('meanings', { approver: 'right' })).toHaveLength(ROUNDS);
    expect(await second.get('verification')).toMatchObject({ ok: true });
  }, 240_000);
});

/** Two denotations and a version of their variety that held at one time, and break its rule. */
const BROKEN_AT_ANY_REVISION = `
  select a.text, b.text from read_model.varieties v
  join read_model.assertions a on a.variety = v.uid and a.kind = 'denotation'
  join read_model.assertions b on b.variety = v.uid and b.kind = 'denotation' and a.id < b.id
  where not isempty(int4range(v.added, v.removed) * int4range(a.added, a.removed) * int4range(b.added, b.removed))
    and (not v.permits_synonymy and a.meaning = b.meaning
         or not v.permits_ambiguity and (a.approver, a.text) = (b.approver, b.text))`;
