import { describeInFull } from '../support/full.js';
import { useStore } from '../support/store.js';

describeInFull('with the whole English dictionary', () => {
  const store = useStore('PostgreSQL', { shared: true });

  const EINSTEIN = [
    'Albert Einstein was born in Ulm, Germany, on March 14, 1879.',
    'His theories of relativity were a profound advance over the old Newtonian physics and revolutionized scientific and philosophic inquiry.',
  ].join(' ');

  const SETUP_MS = 400_000;
  const outcomes = async () => (await store.post('text-setups')).approvers.map(({ outcome }) => outcome);
  const ask = async (query) => store.json('text', 'ask', query);

  let units;
  const unit = (text) => units.find((each) => each.text === text);

  beforeAll(async () => {
    await store.json('text', 'setup');
    await store.json('text', 'add', await store.file('einstein.txt', EINSTEIN));
    units = (await store.json('text', 'show', 'einstein.txt')).flatMap((sentence) => sentence.units);
  }, SETUP_MS);

  it('loads WordNet as an approver, with its licence and glosses', async () => {
    expect(await store.get('approvers/english-wordnet')).toMatchObject({
      title: 'WordNet 3.1',
      rightsClaim: expect.stringContaining('Permission to use, copy, modify and distribute'),
    });
    const glosses = `select text from read_model.assertions where kind = 'definition' and meaning in (
    select meaning from read_model.assertions where kind = 'denotation' and text = 'lexicographer')`;
    expect(await store.sql(glosses)).toEqual([{ text: expect.stringContaining('dictionary') }]);
  });

  it.each([
    ['root(went)', 'go'],
    ['tense(went)', 'past'],
    ['end(action)', 'ion'],
    ['lexform(pl, datum)', 'data'],
    ['lexform(past, go)', 'went'],
    ['lexform(past, datum)', null],
    ['concat(act, ion)', 'action'],
    ['concat(trans, ion)', null],
    ['feat(brilliance)', 'QUALITY'],
  ])('evaluates %s', async (expression, value) => {
    expect(await store.json('text', 'eval', expression)).toMatchObject({ value });
  });

  it('resolves the ambiguities of the paper’s extract', () => {
    expect(unit('on')).toMatchObject({ wordClass: 'ADP', feature: 'TIME' });
    expect(unit('over')).toMatchObject({ wordClass: 'ADP' });
    expect(Math.trunc(unit('advance').descr / 100)).toBe(150);
    expect(unit('born')).toMatchObject({ lemma: 'bear', root: 'birth' });
    expect(unit('Albert Einstein').id).toBeLessThan(0);
    expect(unit('Ulm, Germany').descr % 100).toBe(46);
  });

  it('codes the whole dictionary, and a text by the same codes', async () => {
    const idOf = async (spelling) =>
      (await store.sql('select id from corpus.dictionary where spelling = $1 and listed', [spelling])).map(
        ({ id }) => id,
      );
    expect(await idOf('theories')).toContain(unit('theories').id);
    expect(await idOf('go')).toEqual(expect.arrayContaining(await idOf('went')));
    expect(await idOf('zebras')).toHaveLength(1);
  });

  it('says where and when Einstein was born', async () => {
    const about = (attribute) => `range of e is birth retrieve (e.${attribute}) where e.author="Albert Einstein"`;
    expect(await ask(about('birth_place'))).toMatchObject([{ value: 'Ulm, Germany' }]);
    expect(await ask(about('birth_d'))).toMatchObject([{ value: expect.stringContaining('1879') }]);
  });

  it(
    'changes nothing when it is run again',
    async () => {
      const revision = await store.revision();
      expect(await outcomes()).toEqual(['unchanged', 'unchanged', 'unchanged']);
      expect(await store.revision()).toBe(revision);
    },
    SETUP_MS,
  );

  it(
    'keeps an editor’s correction',
    async () => {
      await store.json('text', 'statement', 'set', 'list', 'articles', 'a an the every');
      expect(await outcomes()).toEqual(['unchanged', 'unchanged', 'kept']);
      expect(await store.json('text', 'statement', 'list', 'list', 'articles')).toMatchObject([
        { text: 'a an the every' },
      ]);
    },
    SETUP_MS,
  );
});
