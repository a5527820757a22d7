import { createHash } from 'node:crypto';
import { writeRevisedWordNet, writeWordNet } from '../../bench/speed/wordnet-editions.js';
import { describeInFull } from '../support/full.js';
import { useStore } from '../support/store.js';

describeInFull('at the size of WordNet', () => {
  const store = useStore();
  const exported = async (query) =>
    createHash('sha256')
      .update(await store.export('wordnet', query))
      .digest('hex');

  it('imports WordNet 3.1, records only the 1% that a new edition changes, and takes that back', async () => {
    const original = await writeWordNet(store.folder.path, 1);
    const { asserted } = await store.json('import', original, '--approver', 'wordnet');
    expect(asserted).toMatchObject({ meanings: 117_791, denotations: 207_272, definitions: 117_791 });
    expect(await store.texts('eng:dog', 'eng')).toContain('domestic dog');
    const first = await exported();

    const edition = await writeRevisedWordNet(store.folder.path, 1);
    const changed = 1177;
    const counts = { meanings: 0, identifiers: 0, denotations: changed, wordClasses: changed, definitions: changed };
    expect(await store.json('import', edition, '--approver', 'wordnet')).toMatchObject({
      asserted: counts,
      retracted: counts,
    });
    expect(await exported({ asOf: 1 })).toBe(first);

    expect(await store.json('revert', 2)).toMatchObject({ revision: 3, asserted: counts, retracted: counts });
    expect(await exported()).toBe(first);
  }, 300_000);
});
