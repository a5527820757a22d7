import { readFile } from 'node:fs/promises';
import { groupBy } from '#core';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read } from '../../test/support.js';

const word = (text, synset, more = '') =>
  `<LexicalEntry><Lemma writtenForm="${text}" partOfSpeech="n"/>${more}<Sense id="${synset}-1" synset="${synset}"/></LexicalEntry>`;

const WORDNET = `<!DOCTYPE LexicalResource SYSTEM "WN-LMF-1.1.dtd">
<LexicalResource>
<Lexicon language="en" label="Animals" license="CC0">
  ${word('guide_dog', 'en-1')}${word('hound', 'en-2')}${word('pup', 'en-3')}
  <Synset id="en-1" ili="i1" lexfile="noun.animal"><Definition>a dog that leads</Definition><SynsetRelation/></Synset>
  <Synset id="en-2" ili="i1"/><Synset id="en-3" ili="in"/>
</Lexicon>
<LexiconExtension language="ro" license="CC0">
  ${word('câine ghid', 'ro-1', '<Form writtenForm="câini ghizi"/>')}${word('cățel', 'ro-3')}
  <ExternalLexicalEntry id="e"><Sense id="s" synset="ro-3"/></ExternalLexicalEntry>
  <Synset id="ro-1" ili="i1"/><Synset id="ro-3" ili="in"><Definition language="fr">chiot</Definition></Synset>
</LexiconExtension>
</LexicalResource>`;

const meaningsOf = ({ entries }) =>
  Object.fromEntries(
    [...groupBy(entries, ({ key }) => key)].map(([key, parts]) => [
      key,
      parts.flatMap(({ denotations }) => denotations.map(({ text }) => text)),
    ]),
  );

it('makes a meaning of each synset, and joins those of different lexicons that share an ili', async () => {
  expect(meaningsOf(await read('a.xml', WORDNET))).toEqual({
    'en-1': ['guide dog', 'câine ghid'],
    'en-2': ['hound'],
    'en-3': ['pup'],
    'ro-3': ['cățel'],
  });
});

it('keeps identifiers, forms, definitions and domains, and counts the rest', async () => {
  const { entries, about, problems } = await read('a.xml', WORDNET, { format: 'wn-lmf' });
  const { identifier, denotations } = entries.find(({ denotations }) => denotations[0]?.text === 'câine ghid');
  expect([identifier, denotations[0].variety, denotations[0].wordClasses]).toEqual(['en-1', 'ron-000', ['noun']]);
  expect(denotations[0].metadata.map(({ variable, value }) => `${variable}=${value}`)).toEqual([
    'sense=ro-1-1',
    'synset=ro-1',
    'ili=i1',
    'form=câini ghizi',
    'pos=n',
  ]);
  expect(entries.flatMap(({ definitions = [], domains = [] }) => [...definitions, ...domains])).toEqual([
    { variety: 'eng-000', text: 'a dog that leads' },
    { variety: 'eng-000', text: 'noun.animal' },
    { variety: 'fra-000', text: 'chiot' },
  ]);
  expect(about).toEqual({ title: 'Animals', license: 'CC0' });
  expect(problems.map(({ line, code }) => [line, code])).toEqual([
    [5, 'left-out'],
    [10, 'left-out'],
  ]);
});

it('reports an unknown language once, and takes the varieties that the user gives', async () => {
  const file = WORDNET.replace('"ro"', '"zzzz"');
  expect((await read('a.xml', file)).faults.filter((fault) => !fault.endsWith('left-out'))).toEqual([
    '8 unknown-variety',
  ]);
  const { entries } = await read('a.xml', file, { varieties: ['eng-000', 'ron-001'] });
  expect(entries.flatMap(({ denotations }) => denotations).at(-1)).toMatchObject({ variety: 'ron-001', text: 'cățel' });
});

it('warns of a second licence', async () => {
  expect((await read('a.xml', WORDNET.replace('CC0', 'GPL'))).faults).toContain('8 licenses-differ');
});

it('explains that other kinds of LMF are not read', async () => {
  const file =
    '<LexicalResource><Lexicon><LexicalEntry><Lemma><feat/></Lemma></LexicalEntry></Lexicon></LexicalResource>';
  expect((await read('a.xml', file)).faults).toEqual(['1 not-wn-lmf']);
});

it('answers damaged files', () => expectDamageIsAnswered('lmf', 'a.xml', WORDNET));

for (const [name, meanings, senses, definitions] of [
  ['abui-abwn', 1475, 3606, 0],
  // One of 4 senses is of a word in another file. An ILIDefinition is added to the 3 definitions.
  ['gwa-example', 4, 3, 4],
  // Each of the 4 Spanish synsets shares its ili with one of the 8 English ones. There is one ILIDefinition.
  ['mini-lmf-1.0', 8, 16, 12],
]) {
  itWithSharedData(`reads ${name}`, `wn-lmf/${name}.xml`, async (path) => {
    const reading = await read('a.xml', await readFile(path));
    expect(Object.keys(meaningsOf(reading))).toHaveLength(meanings);
    expect(reading.words.flat()).toHaveLength(senses);
    expect(reading.entries.flatMap((entry) => entry.definitions ?? [])).toHaveLength(definitions);
    expect(reading.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
}
