import { readFileSync } from 'node:fs';
import { collect } from '#core';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { sourceOf } from '../../test/support.js';
import { conlluComment, openText, readConllu, readTaggedWords, writeConllu } from '../index.js';

const token = (id, form = 'x', head = '_') => `${id}\t${form}\t_\tNOUN\t_\tCase=Nom|Number=Sing\t${head}\t_\t_\t_\n`;
const SENTENCE = `# sent_id = a=1\n${token('1-2', 'într-o')}${token(1, 'într')}${token(2, 'o', '1')}${token('2.1')}${token(3, '#')}\n`;
const fileOf = (content, name = 'data') =>
  sourceOf(name, { [name]: content }, content.length > 999 ? 65_536 : 7).files[0];
const read = async (content) => (await collect(readConllu(await openText(fileOf(content))))).flat();
const write = async (sentences) => (await collect(writeConllu(sentences))).join('');
const words = async (content) => (await collect(readTaggedWords(fileOf(content)))).flat();

it('reads comments, ranges and empty nodes, and writes them back', async () => {
  const sentences = await read(SENTENCE.repeat(2));
  expect(sentences[1].tokens.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
    '9 range',
    '10 word',
    '11 word',
    '12 empty',
    '13 word',
  ]);
  expect(conlluComment(sentences[0], 'sent_id')).toBe('a=1');
  expect(await write(sentences)).toBe(SENTENCE.repeat(2));
});

it('reads what Windows saves, without the last blank line', async () => {
  expect(await read(Buffer.from(`\uFEFF${SENTENCE.trim().replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(
    await read(SENTENCE),
  );
});

it.each([
  ['1 x _ _\n', 1, /1 field/],
  [token(1, ''), 1, /FORM is empty/],
  [token('one'), 1, /not an ID/],
  [token(1) + token(1), 2, /Expected ID 2/],
  [token(1) + token('1.2'), 2, /Expected ID 1.1/],
  [token('1-2') + token(1), 1, /range/],
  [token(1, 'x', '2'), 1, /HEAD/],
  [`${token(1)}# late\n`, 2, /comment/],
  ['# alone\n', 1, /no words/],
])('reports %j by its line, and reads on', async (text, line, message) => {
  expect(await read(`${text}\n${SENTENCE}`)).toMatchObject([
    { line, message: expect.stringMatching(message) },
    { comments: [' sent_id = a=1'] },
  ]);
});

it('refuses a sentence that never ends', async () => {
  await expect(read('x\n'.repeat(100_001))).rejects.toMatchObject({ code: 'sentence-too-long' });
});

it('keeps a tab or a line break from spoiling what it writes', async () => {
  expect(await write([{ comments: ['a\nb'], tokens: [{ id: '1', form: 'c\td' }] }])).toBe(
    `#a b\n1\tc d${'\t_'.repeat(8)}\n\n`,
  );
});

itWithSharedData('writes a treebank back byte for byte', 'maltese/mt_mudt-ud-dev.conllu', async (path) => {
  expect(await write(await read(readFileSync(path)))).toBe(readFileSync(path, 'utf8'));
});

describe('tagged words', () => {
  it('come from a treebank, whose ranges and empty nodes are no words', async () => {
    expect(await words(SENTENCE)).toMatchObject([
      { line: 3, text: 'într', tags: ['NOUN', 'Case=Nom', 'Number=Sing'] },
      { text: 'o' },
      { text: '#' },
    ]);
  });

  it('come from rows', async () => {
    expect(await words('lemma\tform\ttags\ncal\tcai\t"N;PL"\t\n\ncal\n')).toMatchObject([
      { line: 2, text: 'cai', tags: ['N', 'PL'] },
      { line: 4, code: 'wrong-columns' },
    ]);
  });

  it('come from records, in a list or not', async () => {
    const record = '{"form": "a\\"}",\n"of": {"n": [1, 2], "no": null}}';
    const word = { text: 'a"}', tags: ['form=a"}', 'of.n=1', 'of.n=2'] };
    expect(await words(`[\n${record},${record}]`)).toEqual([
      { ...word, line: 2 },
      { ...word, line: 3 },
    ]);
    expect(await words(`${record}\n{oops}`)).toMatchObject([word, { line: 3, code: 'invalid-json' }]);
    for (const text of ['[1]', '{"a": 1', `{"a":${'['.repeat(300)}`])
      await expect(words(text)).rejects.toMatchObject({ code: 'invalid-json' });
  });
});
