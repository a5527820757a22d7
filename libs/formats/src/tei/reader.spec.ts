import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read, readSource, sourceOf } from '../../test/support.js';

const tei = (body) => `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>\n${body}\n</body></text></TEI>`;
const form = (text) => `<form><orth>${text}</orth></form>`;
const cit = (text, more = '') => `<cit type="trans"><quote>${text}</quote>${more}</cit>`;
const entry = (headword, sense) => `<entry>${form(headword)}<sense>${sense}</sense></entry>`;
const romanian = (body, options?) => read('ron-eng.tei', tei(body), options);
const varieties = ({ entries }) => entries[0].denotations.map(({ variety }) => variety);

const BROASCA = `<entry xml:id="b"><form><orth>broască</orth><pron>ˈbro̯askə</pron></form>
  <gramGrp><pos>n</pos><gen>f</gen></gramGrp><xr>brotac</xr>
  <sense xml:id="b.1"><usg type="dom">zoology</usg>${cit('frog', '<usg type="dom">pets</usg><gramGrp><pos>noun</pos></gramGrp>')}
    <cit type="example"><quote>o broască</quote>${cit('a frog')}</cit></sense>
  <sense>${cit('lock<note>of a door</note>')}<def>fastener, with a key</def></sense></entry>`;

describe('entries', () => {
  it('makes a meaning of each sense, and leaves with a translation what is inside it', async () => {
    const { entries, problems } = await romanian(BROASCA);
    const said = ({ metadata }) => metadata.map(({ variable, value }) => `${variable}=${value}`);
    const grammar = ['pronunciation=ˈbro̯askə', 'pos=n', 'gender=f'];
    expect(entries.map(({ denotations }) => denotations.map(said))).toEqual([
      [[...grammar, 'example=o broască — a frog'], ['domain=pets']],
      [grammar, ['note=of a door']],
    ]);
    expect(entries).toMatchObject([
      { line: 4, identifier: 'b.1', domains: [{ variety: 'eng-000', text: 'zoology' }] },
      { denotations: [{ wordClasses: ['noun'] }, { text: 'lock' }], definitions: [{ text: 'fastener, with a key' }] },
    ]);
    expect(entries[1].identifier).toBeUndefined();
    expect(problems).toMatchObject([{ line: 3, message: 'Left out 1 of "<xr>".' }]);
  });

  it('follows homographs, nested senses, related entries and P4', async () => {
    const { words, entries } = await romanian(`<superEntry>${form('mare')}<entry>
      <hom><gramGrp><pos>adj</pos></gramGrp><sense><sense>${cit('big')}</sense><sense>${cit('great')}</sense></sense></hom>
      <hom><gramGrp><pos>n</pos></gramGrp><trans><tr>sea</tr></trans><re>${form('pe mare')}<sense>${cit('at sea')}</sense></re></hom>
      </entry></superEntry>`);
    expect(words.map(String)).toEqual(['mare,big', 'mare,great', 'mare,sea', 'pe mare,at sea']);
    expect(entries.map(({ denotations }) => denotations[0].wordClasses?.[0])).toEqual([
      'adjv',
      'adjv',
      'noun',
      undefined,
    ]);
  });

  it('reads TEI Lex-0', async () => {
    const { entries, faults } = await read(
      'a.xml',
      tei(`<entry xml:id="c" xml:lang="ro">
      <form type="lemma"><orth>câine</orth></form><form type="inflected"><orth>câini</orth></form>
      <gramGrp><gram type="pos" norm="NOUN">s.m.</gram></gramGrp>
      <sense><def>animal, domestic</def><cit type="translationEquivalent" xml:lang="mt">${form('kelb')}</cit></sense></entry>`),
    );
    const metadata = [
      { variable: 'form (inflected)', value: 'câini' },
      { variable: 'pos', value: 's.m.' },
    ];
    expect([entries, faults]).toEqual([
      [
        {
          line: 5,
          identifier: 'c',
          denotations: [
            { variety: 'ron-000', text: 'câine', wordClasses: ['noun'], metadata },
            { variety: 'mlt-000', text: 'kelb' },
          ],
          definitions: [{ variety: 'ron-000', text: 'animal, domestic' }],
        },
      ],
      [],
    ]);
  });

  it('takes senses that only define a translated sense for its glosses', async () => {
    const { entries } = await romanian(entry('cal', `${cit('horse')}<sense><def>animal de călărie</def></sense>`));
    expect(entries).toMatchObject([{ definitions: [{ variety: 'ron-000', text: 'animal de călărie' }] }]);
  });

  it.each([
    ['<def>fee, payment; 1,000 lei</def>', ['fee', 'payment', '1,000 lei'], undefined],
    ['<def>your <note>sg.</note>, yours</def>', ['your', 'yours'], 'your (sg.), yours'],
    ['<def>cake that is baked at Easter, usually</def>', [], 'cake that is baked at Easter, usually'],
    [cit('current (air, water)'), ['current'], 'current (air, water)'],
    [cit('one who wakes up very early'), [], 'one who wakes up very early'],
  ])('tells translations from explanations in %s', async (sense, translations, definition) => {
    const { words, entries } = await romanian(entry('a', sense));
    expect([words[0].slice(1), entries[0].definitions?.[0].text]).toEqual([translations, definition]);
  });

  it('refuses an entry that multiplies its headwords past the limit', async () => {
    const body = `<entry>${form('a').repeat(1100)}${'<note>n</note>'.repeat(1100)}<sense/></entry>`;
    expect((await romanian(body)).faults).toEqual(['2 entry-too-large']);
  });

  it('answers damaged files', () => expectDamageIsAnswered('tei', 'ron-eng.tei', tei(BROASCA)));
});

describe('languages', () => {
  const plain = tei(entry('av', cit('su')));
  const tagged = (tag) => plain.replace('<form>', `<form xml:lang="${tag}">`);

  it('gives Kurdish one UID with a tag and without', async () => {
    for (const file of [plain, tagged('ku')])
      expect(varieties(await read('kur-tur.tei', file))).toEqual(['kur-000', 'tur-000']);
  });

  it('believes a tag over the user, and the user over the name of the file', async () => {
    const reading = await read('kur-tur.tei', tagged('fa'), { varieties: ['kmr-000', 'azj-000'] });
    expect([varieties(reading), reading.faults]).toEqual([['pes-000', 'azj-000'], ['- varieties-ignored']]);
  });

  it('asks once for languages that it cannot tell', async () => {
    expect((await read('words.tei', plain)).faults).toEqual(['2 varieties-needed']);
    const unknown = tei(entry('av', cit('su')).replace('<form>', '<form xml:lang="zzzz">').repeat(3));
    expect((await read('kur-tur.tei', unknown)).faults).toEqual(['2 unknown-variety']);
    expect(varieties(await read('a.tei', unknown, { varieties: ['kmr-000', 'tur-000'] }))).toEqual([
      'kmr-000',
      'tur-000',
    ]);
  });
});

describe('includes', () => {
  const include = (href) => `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}"/>`;
  const folder = (files) => readSource(sourceOf('ron-eng', files));

  it('finds the main file of a folder, and names the file of each entry and fault', async () => {
    const { entries, problems } = await folder({
      'a.xml': tei(entry('apă', cit('water')) + include('more/b%20c.xml')),
      'main.xml': tei(include('a.xml')),
      'more/b c.xml': `<div>${entry('bun', cit('good'))}\n<entry></div>`,
    });
    expect(entries.map(({ file }) => file)).toEqual(['a.xml', 'more/b c.xml']);
    expect(problems).toMatchObject([{ code: 'invalid-xml', file: 'more/b c.xml', line: 2, fatal: true }]);
  });

  it('asks for the folder of a file that came alone', async () => {
    const { problems } = await romanian(include('a.xml'));
    expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining('Import its whole folder') }]);
  });

  it.each([
    [include('../a.xml'), 'include-outside'],
    [include('%2e%2e/a.xml'), 'include-outside'],
    [include('/a.xml'), 'include-outside'],
    [include('file:a.xml'), 'include-outside'],
    [include('back.xml'), 'include-cycle'],
    [include('a.xml').repeat(2), 'include-repeated'],
  ])('refuses %s', async (body, code) => {
    const { problems } = await folder({ 'main.tei': tei(body), 'a.xml': '<div/>', 'back.xml': include('main.tei') });
    expect(problems).toMatchObject([{ code, fatal: true }]);
  });

  it('does not choose between two dictionaries', async () => {
    expect((await folder({ 'a.tei': tei(BROASCA), 'b.tei': tei(BROASCA) })).faults).toEqual(['- not-one-file']);
  });
});

describe('FreeDict', () => {
  // Every `cit` is a translation, or a definition if it has more than five words.
  for (const [pair, senses, citations] of [
    ['kur-tur', 24_377, 24_377],
    ['kur-eng', 5208, 5208],
    ['tur-eng', 1091, 1614],
    ['san-deu', 113, 152],
  ]) {
    itWithSharedData(`reads ${pair}`, `freedict-tei/${pair}.tei`, async (path) => {
      const { entries, problems, about } = await read(basename(path), await readFile(path));
      const [source, target] = pair.split('-').map((code) => `${code}-000`);
      const translations = entries.map(({ denotations }) => denotations.filter(({ variety }) => variety === target));
      const explained = entries.filter((each, index) => each.definitions && translations[index].length === 0);
      // Two of the three `def` of san-deu stand in place of a `cit`.
      const fromDefinitions = pair === 'san-deu' ? 2 : 0;
      expect(entries).toHaveLength(senses);
      // A `cit` that is too long for an expression, or holds half of a bracket, is its sense's definition instead.
      expect(translations.flat().length + explained.length).toBe(citations + fromDefinitions);
      expect(explained.length).toBeLessThan(senses / 50);
      expect(entries.every(({ denotations }) => denotations[0].variety === source)).toBe(true);
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(about.license).toContain('General Public License');
    });
  }

  itWithSharedData('finds the translations of swh-eng in its definitions', 'freedict-tei/swh-eng.tei', async (path) => {
    const { entries, words } = await read(basename(path), await readFile(path));
    expect(entries).toHaveLength(2828);
    expect(words).toContainEqual(['ada', 'fee', 'payment']);
    expect(new Set(entries.flatMap(({ denotations }) => denotations.map(({ variety }) => variety)))).toEqual(
      new Set(['swh-000', 'eng-000']),
    );
  });
});
