import { useStore } from '../support/store.js';
import { expectSound, Writes } from './soundness.js';

describe('the check that follows every fault', () => {
  const store = useStore('PostgreSQL', { shared: true });
  const writes = new Writes();
  const including = (write) => ({ all: [...writes.all, write] });

  beforeAll(async () => {
    await writes.import(store, 'atlas', 3);
    await writes.add(store, 'atlas');
    writes.plan('atlas');
    writes.plan('unborn', 2);
  });

  it('passes a sound store, with or without the writes that were not acknowledged', async () => {
    const unheard = await writes.add(store, 'atlas');
    unheard.revision = undefined;
    expect(await expectSound(store, writes)).toEqual([writes.all[0], writes.all[1], unheard]);
  });

  it('finds an acknowledged write that is lost', async () => {
    const lost = { approver: 'atlas', message: 'Lost', meanings: [['eng:dog']], revision: 2 };
    await expect(expectSound(store, including(lost))).rejects.toThrow('Lost was acknowledged as revision 2');
  });

  it('finds a write that was committed twice', async () => {
    const twice = { approver: 'echo', message: 'Twice', meanings: [['eng:dog']] };
    for (const approver of ['echo', 'echo again']) await store.import(approver, twice.meanings, { message: 'Twice' });
    await expect(expectSound(store, including(twice))).rejects.toThrow('Twice was committed more than once');
  });

  it.each([
    ['committed', 'Half committed', 'missing: eng-000:cat'],
    ['uncommitted', 'Other', 'surplus: eng-000:dog'],
  ])('finds half of a write that is %s', async (approver, message, complaint) => {
    await store.import(approver, [['eng:dog']], { message });
    const half = { approver, message: `Half ${approver}`, meanings: [['eng:dog'], ['eng:cat']] };
    await expect(expectSound(store, including(half))).rejects.toThrow(complaint);
  });

  it('finds an altered ledger', async () => {
    await store.tamper('ledger', 0, (json) => json.replace('Write', 'Wrote'));
    await expect(expectSound(store, writes)).rejects.toThrow('does not verify');
    await store.tamper('ledger', 0, (json) => json.replace('Wrote', 'Write'));
  });

  it('finds a row that a rebuild would not make', async () => {
    await store.sql(`update read_model.expressions set degraded = 'x' where text = 'Write 2 word 0'`);
    await expect(expectSound(store, writes)).rejects.toThrow('The table expressions is not as a rebuild makes it');
  });
});
