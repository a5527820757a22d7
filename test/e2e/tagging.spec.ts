import { gzipSync } from 'node:zlib';
import { addText, setUpEnglish } from '../support/english.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const row = (id, form, lemma = '_', upos = '_', feats = '_') =>
  [id, form, lemma, upos, '_', feats, ...'____'].join('\t');

/** Sentences of `form/CLASS/lemma`. */
function conllu(...sentences) {
  const rowOf = ([form, upos = '_', lemma = form], at) => row(at + 1, form, lemma, upos);
  return sentences
    .map(
      (text) =>
        `${text
          .split(' ')
          .map((word, at) => rowOf(word.split('/'), at))
          .join('\n')}\n\n`,
    )
    .join('');
}

async function tag(text, query = {}) {
  const { content } = await store.send('POST', 'text-taggings', { file: conllu(text), query });
  const rows = content.trim().split('\n');
  return rows.map((line) => line.split('\t').slice(2, 4).join('/')).join(' ');
}

const train = (file, query = {}) => store.send('POST', 'text-trainings', { file, query });
const LESSON = conllu(
  'they/PRON zorbed/VERB/zorb it/PRON',
  'a/DET zorbish/INTJ',
  'the/DET zorbim/NOUN/zorb went/VERB/go',
);

describe('text tag', () => {
  it('says what to do while there is no dictionary', async () => {
    await expect(tag('dogs')).rejects.toMatchObject({ code: 'no-dictionary' });
    await setUpEnglish(store);
  }, 60_000);

  it('fills in the words from their forms alone, and keeps every other line', async () => {
    const lines = (...words) =>
      ['# sent_id = 1', words[0], row('2-3', "didn't"), ...words.slice(1), row('3.1', 'go', 'go', 'VERB'), '', ''].join(
        '\n',
      );
    const given = lines(row(1, 'She', 'cat', 'NOUN', 'Number=Plur'), row(2, 'did'), row(3, "n't"));
    const { stdout } = await store.cli('text', 'tag', await store.file('a.conllu', given));
    expect(stdout).toBe(
      lines(
        row(1, 'She', 'she', 'PRON', 'Case=Nom|Gender=Fem|Number=Sing|PronType=Prs'),
        row(2, 'did', 'do', 'AUX', 'Tense=Past|VerbForm=Fin'),
        row(3, "n't", 'not', 'PART'),
      ),
    );
  });

  it('names the line that it cannot read', async () => {
    const { status, stdout, stderr } = await store.cli(
      'text',
      'tag',
      await store.file('b.conllu', `${row(1, 'a')}\n2 b\n`),
    );
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('b.conllu:2');
  });
});

describe('text train', () => {
  it('learns classes and lemmas, explains them, and unlearns them by a revert', async () => {
    const before = await tag('a zorbish zorbim');
    const untouched = await tag('She went to the house , and we saw her .');
    const { revision } = await store.json('text', 'train', await store.file('t.conllu.gz', gzipSync(LESSON)));
    expect(await tag('a zorbish')).toBe('a/DET zorbish/INTJ');
    expect(await tag('the zorbim')).toBe('the/DET zorb/NOUN');
    expect(await tag('She went to the house , and we saw her .')).toBe(untouched);
    expect(await tag('a zorbish zorbim', { asOf: revision - 1 })).toBe(before);
    expect(await train(LESSON)).toMatchObject({ revision: null });

    await addText(store, 'zorbs', 'a zorbish');
    expect((await store.cli('text', 'explain', 'zorbs', '1')).stdout).toContain('learned word=zorbish');

    await store.post(`revisions/${revision}/revert`);
    expect(await tag('a zorbish zorbim')).toBe(before);
  }, 60_000);

  it('teaches a variety that has no words, and replaces what the approver had learned', async () => {
    const maltese = { variety: 'mlt', approver: 'treebank' };
    await train(conllu('il-/DET klieb/NOUN/kelb jiġru/VERB/ġera'), maltese);
    expect(await tag('il- klieb jiġru', { variety: 'mlt' })).toBe('il-/DET kelb/NOUN ġera/VERB');
    await train(conllu('il-/DET qtates/NOUN/qattus'), maltese);
    expect(await tag('il- klieb', { variety: 'mlt' })).not.toContain('kelb');
  });

  it.each([
    [conllu('a/DT'), 'unknown-word-class'],
    [conllu('a b'), 'nothing-to-learn'],
    [`${LESSON}1\tcut short`, 'invalid-conllu'],
    [conllu(`${'a'.repeat(2001)}/X`), 'text-too-long'],
  ])('refuses bad file %#, and records nothing', async (file, code) => {
    const revision = await store.revision();
    await expect(train(file)).rejects.toMatchObject({ code });
    expect(await store.revision()).toBe(revision);
  });
});
