import { setTimeout as sleep } from 'node:timers/promises';
import { expectRebuildToChangeNothing } from '../faults/soundness.js';
import { itInFull } from '../support/full.js';
import { LOGS_OF_RUN, useStore } from '../support/store.js';

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log, { alwaysDouble: true });

  itInFull('answers every lookup in full, and takes every write, throughout rebuilds', async () => {
    const words = Array.from({ length: 1000 }, (_, n) => [
      `eng:word ${n}`,
      `ron:cuvânt ${n}`,
      n % 100 === 99 ? 'mlt:kelma' : 'fra:mot',
    ]);
    await store.import('large', words);
    await store.post('approvers', { label: 'busy' });
    const other = await store.another();
    const [expected, file] = [await store.translate('mlt:kelma'), await store.export('large')];

    let rebuilding = true;
    const meanwhile = async (work) => {
      let times = 0;
      // The pause leaves the rebuilds a share of the processor.
      for (; rebuilding; times++) await Promise.all([work(times), sleep(50)]);
      return times;
    };
    const background = Promise.all([
      meanwhile((n) => other.add('busy', [`deu:Wort ${n}`])),
      meanwhile(async () => expect(await store.translate('mlt:kelma')).toEqual(expected)),
      meanwhile(async () => expect(await other.translate('mlt:kelma')).toEqual(expected)),
      meanwhile(async () => expect(await other.export('large')).toBe(file)),
    ]);
    const rebuilds = async () => {
      for (const query of [{}, { approver: 'large' }, {}]) await store.post('rebuilds', undefined, query);
    };
    const [[written]] = await Promise.all([background, rebuilds().finally(() => (rebuilding = false))]);
    expect(await store.all('meanings', { approver: 'busy' })).toHaveLength(written);

    await expectRebuildToChangeNothing(store);
    expect(await store.sql(`select nspname from pg_namespace where nspname like 'read_model_%'`)).toEqual([]);
  });

  it('replays one approver from its own changesets alone', async () => {
    await store.import('mine', [['eng:dog', 'ron:cîine']]);
    await store.import('theirs', [['eng:dog', 'mlt:kelb']]);
    await store.import('mine', [['eng:dog', 'ron:câine']]);
    const rows = await store.rows();
    await store.sql(`delete from read_model.assertions where variety = 'ron-000'`);
    await store.tamper(`changeset-${(await store.stream('ledger'))[1].changeset.id}`, 0, () => '{}');
    await store.json('rebuild', '--approver', 'mine');
    expect(await store.rows()).toEqual(rows);
  });

  it('fails verify at the revision in which one byte was altered, and does not rebuild from it', async () => {
    await store.import('atlas', [['eng:dog', 'ron:câine']]);
    await store.import('atlas', [['eng:cat', 'ron:pisică']], { add: true, message: 'Cats' });
    await store.import('atlas', [['eng:fox', 'ron:vulpe']], { add: true, propose: true });
    const [first, second, third] = await store.stream('ledger');
    const sound = await store.json('verify', '--hash', first.hash);

    for (const [revision, stream, position, from, to] of [
      [2, `changeset-${second.changeset.id}`, 1, '"cat"', '"bat"'],
      [2, `changeset-${second.changeset.id}`, 1, '"text":', '"text";'],
      [2, 'ledger', 1, 'Cats', 'Rats'],
      [3, 'ledger', 2, '"owner"', '"ownes"'],
      [3, `changeset-${third.attachments[0].id}`, 1, 'fox', 'box'],
    ]) {
      await store.tamper(stream, position, (json) => json.replace(from, to));
      expect(await store.get('verification')).toMatchObject({ ok: false, revision });
      if (revision === 2) await expect(store.post('rebuilds')).rejects.toThrow('Revision 2 cannot be applied');
      expect(await store.texts('eng:cat')).toEqual(['pisică']);
      await store.tamper(stream, position, (json) => json.replace(to, from));
    }
    expect(await store.json('verify', '--hash', third.hash)).toEqual(sound);
    expect(await store.cli('verify', '--hash', 'f'.repeat(64), '--json')).toMatchObject({
      status: 1,
      json: { ok: false },
    });
  });
});
