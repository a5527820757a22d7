import { addText, setUpEnglish } from '../support/english.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const MILL = `The miller went to the old mill. 😀 Millers go there, and the snerd walks with them.
He gave up the water wheel at the University of
  Zorblat. A snerd  walked past the water wheel. The water wheel is in action. The miller acts on a long walk.`;
const SHORE = 'She gives up. A snerd and a flimp go to the sea. The sea is old.';

let beforeShore;
beforeAll(async () => {
  await setUpEnglish(store, [
    ...['miller', 'mill', 'water', 'wheel', 'sea', 'university', 'walk'].map((noun) => `NOUN ${noun}`),
    ...['VERB walk', 'VERB act', 'VERB go', 'VERB give', 'ADJ old', 'ADJ long'],
    { text: 'action', wordClass: 'NOUN', root: 'act', features: [], frequency: 10 },
  ]);
  beforeShore = (await addText(store, 'mill', MILL)).revision;
  await addText(store, 'shore', SHORE, { approver: 'coast' });
});

const concordance = (word, query = {}) => store.get('concordance', { word, variety: 'eng', ...query });
const matches = async (word, query = {}) => (await concordance(word, query)).items.map(({ match }) => match);
const unknown = (query = {}) => store.all('unknown-words', { variety: 'eng', ...query });

describe('keywords', () => {
  it('are set against the other texts, with the phrases that carry them', async () => {
    const { reference, items, phrases } = await store.get('texts/mill/keywords');
    expect(reference).toBe('texts');
    expect(items.slice(0, 3).map(({ count, expected }) => [count, expected])).toEqual(Array(3).fill([3, 0]));
    expect(items.map(({ term }) => term)).toEqual(expect.arrayContaining(['miller', 'water', 'wheel']));
    expect(items.map(({ term }) => term)).not.toContain('old');
    expect(phrases[0]).toMatchObject({ term: 'water wheel', count: 3 });
    expect(await store.all('texts/mill/keywords', { limit: 2 })).toEqual(items);
  });

  it('are set against the dictionary when a text is alone', async () => {
    const { reference, items } = await store.get('texts/mill/keywords', { asOf: beforeShore });
    expect(reference).toBe('dictionary');
    expect(items.find(({ term }) => term === 'wheel').expected).toBeGreaterThan(0);
    expect(items.find(({ term }) => term === 'snerd').expected).toBe(0);
  });
});

describe('a concordance', () => {
  it('shows each use as it was written', async () => {
    expect(await concordance('SNERD', { context: 8 })).toMatchObject({
      total: 3,
      items: [
        { text: 'mill', sentence: 2, left: 'and the ', match: 'snerd', right: ' walks w' },
        { text: 'mill', sentence: 4, left: 'A ', match: 'snerd', right: '  walked' },
        { text: 'shore', approver: 'coast', sentence: 2 },
      ],
    });
  });

  it('cuts no character in half', async () => {
    await addText(store, 'faces', 'the 😀 sea 😀 is');
    const { items } = await concordance('sea', { text: 'faces', context: 2 });
    await store.send('DELETE', 'texts/faces');
    expect(items).toMatchObject([{ left: ' ', match: 'sea', right: ' ' }]);
  });

  it('goes by form, lemma or root, and by class', async () => {
    expect(await matches('go')).toEqual(['go', 'go']);
    expect(await matches('go', { by: 'lemma' })).toEqual(['went', 'go', 'go']);
    expect(await matches('went', { by: 'lemma' })).toEqual(['went', 'go', 'go']);
    expect(await matches('act', { by: 'lemma' })).toEqual(['acts']);
    expect(await matches('action', { by: 'root' })).toEqual(['action', 'acts']);
    expect(await matches('walk', { by: 'lemma', wordClass: 'NOUN' })).toContain('walk');
    expect(await matches('walk', { by: 'lemma', wordClass: 'VERB' })).not.toContain('walk');
  });

  it('finds a word inside a name, and expressions that cross units', async () => {
    expect((await concordance('zorblat')).items).toMatchObject([{ match: 'Zorblat', right: '.' }]);
    expect(await matches('university', { by: 'lemma' })).toEqual(['University']);
    expect(await matches('the university of')).toEqual(['the University of']);
    expect(await matches('of Zorblat')).toEqual(['of\n  Zorblat']);
    expect(await matches('give up', { by: 'lemma' })).toEqual(['gave up', 'gives up']);
    expect(await matches('wheel water')).toEqual([]);
    expect(await matches('the the')).toEqual([]);
  });

  it('is paged, and narrowed by text, approver and revision', async () => {
    const { items, total } = await concordance('the');
    expect(total).toBe(10);
    expect(await store.all('concordance', { word: 'the', variety: 'eng', limit: 3 })).toEqual(items);
    expect((await concordance('the', { limit: 3 })).total).toBe(10);
    expect((await concordance('snerd', { text: 'shore' })).total).toBe(1);
    expect((await concordance('snerd', { approver: 'texts' })).total).toBe(2);
    expect((await concordance('snerd', { asOf: beforeShore })).total).toBe(2);
    expect((await concordance('snerd', { variety: 'mlt' })).total).toBe(0);
  });

  it.each([
    [{ word: 'go', text: 'nowhere' }, 'unknown-text'],
    [{ word: 'go', after: 'nonsense' }, 'invalid-page'],
    [{ word: 'go '.repeat(21) }, 'expression-too-long'],
  ])('refuses %j', async (query, code) => {
    await expect(concordance(query.word, query)).rejects.toMatchObject({ code });
  });
});

describe('unknown words', () => {
  it('come by frequency, with names apart, until an editor adds them', async () => {
    const lacking = await unknown({ limit: 1 });
    expect(lacking).toMatchObject([
      { word: 'snerd', count: 3, texts: 2, wordClass: 'NOUN', example: { text: 'mill', sentence: 2, match: 'snerd' } },
      { word: 'flimp', count: 1 },
    ]);
    expect(await unknown({ names: true })).toMatchObject([{ word: 'University of Zorblat' }]);

    const asOf = await store.revision();
    await store.add('words', ['eng:snerd']);
    expect(await unknown()).toMatchObject([{ word: 'flimp' }]);
    expect(await unknown({ asOf })).toEqual(lacking);
  });
});

describe('styles', () => {
  const styles = (...names) => store.get(`styles?${new URLSearchParams(names.map((name) => ['text', name]))}`);

  it('are measured, with a warning for short texts', async () => {
    const { texts, warnings } = await styles('shore', 'mill');
    expect(texts[0]).toMatchObject({ sentences: 3, words: 16, sentenceLength: 16 / 3, wordLength: 46 / 16 });
    expect(texts[0]).toMatchObject({ vocabulary: null, functionWords: { the: 2 / 16 }, wordClasses: { DET: 4 / 16 } });
    expect(texts[1].tenses.past).toBeGreaterThan(0);
    expect(warnings).toEqual([expect.stringContaining('"shore" has 16 words'), expect.stringContaining('"mill"')]);
  });

  it('tell unlike texts from like ones, and the halves of one', async () => {
    await addText(store, 'mills, again', `${MILL}\n\n`.repeat(40));
    await addText(store, 'shores', `${SHORE}\n\n`.repeat(80));
    const unlike = await styles('mills, again', 'shores');
    expect(unlike.homogeneity.pValue).toBeLessThan(0.001);
    expect(unlike.distances[0].distance).toBeGreaterThan(0.2);
    expect(unlike.warnings).toEqual([]);
    expect(await styles('shores')).toMatchObject({
      homogeneity: { pValue: 1 },
      distances: [{ between: ['shores, first half', 'shores, second half'], distance: 0 }],
    });
  });
});

describe('the commands', () => {
  it('print each use of the texts', async () => {
    const lines = await store.cli('text', 'concordance', 'go', '--by', 'lemma', '--text', 'mill', '--context', '11');
    expect(lines.stdout).toContain('mill:1  The miller [went] to the old\n');
    expect(lines.stderr).toContain('2 uses in all.');
    expect((await store.cli('text', 'unknown', '--text', 'shore')).stdout).toMatch(/^1 +flimp +NOUN +shore:2 /);
    expect((await store.json('text', 'keywords', 'shore', '-n', '1')).items).toHaveLength(1);
    expect((await store.cli('text', 'style', 'mills, again', 'shores')).stdout).toMatch(
      /Homogeneity: χ² = [\d.]+ with/,
    );
  });
});

describe('another variety', () => {
  beforeAll(async () => {
    const file = 'carte\tcarte\tN;SG\ncarte\tcărți\tN;PL\n';
    await store.send('POST', 'approvers/words/inflection-tables', { query: { variety: 'ron' }, file });
    await addText(store, 'raft', 'O carte veche și două Cărți noi. O carte veche.', { variety: 'ron' });
  });

  it('has its uses from its own paradigms', async () => {
    expect(await matches('carte', { variety: 'Romanian', by: 'lemma' })).toEqual(['carte', 'Cărți', 'carte']);
    expect((await unknown({ variety: 'ron' })).map(({ word }) => word)).toContain('veche');
    const { reference, items } = await store.get('texts/raft/keywords');
    expect([reference, items[0]]).toMatchObject(['none', { term: 'carte', count: 3 }]);
    expect((await store.get('styles', { text: 'raft' })).texts[1].functionWords.veche).toBe(1 / 3);
  });

  it('is never mixed with English', async () => {
    await expect(store.get('concordance', { word: 'carte' })).rejects.toMatchObject({ code: 'several-varieties' });
    await expect(store.get('styles?text=raft&text=mill')).rejects.toMatchObject({ code: 'several-varieties' });
  });
});
