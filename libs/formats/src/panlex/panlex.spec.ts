import fc from 'fast-check';
import { expectDamageIsAnswered, meanings } from '../../test/properties.js';
import { freshNames, read, write } from '../../test/support.js';
import { rounds } from '../../../../test/support/full.js';

/** A slash stands for a line break. */
const file = (text) => `${text.replaceAll('/', '\n')}\n`;
const contents = ({ entries }) => entries.map(({ line, key, ...content }) => content);
const spelt = ({ entries }) => entries.map((entry) => entry.denotations.map((d) => `${d.variety} ${d.text}`).join());

const FULL = file(':/0//mi/17/dm/eng-000/zoology/ex/swh-000/mbwa/df/eng-000/it barks/wc/noun/md/class/9');
const TAGGED = file(
  ':/0//mn/  mpp/    art-301/    identifier/    17/  mcs2/    art-300/    HasContext/    eng-000/    zoology' +
    '/  mcs1/    eng-000/    animal/  dn/    ron-000/    câine' +
    '/    dcs2/      art-303/      PartOfSpeechProperty/      art-303/      CommonNoun' +
    '/    dcs2/      art-303/      GenderProperty/      art-303/      MasculineGender' +
    '/    dpp/      art-303/      phonemicRep/      mn/  df/    eng-000/    it barks',
);

describe('PanLex source files', () => {
  it.each([
    ['simple varilingual', './0//swh-000/mbwa/eng-000/mn/eng-000/ex'],
    ['simple centrilingual', './1/swh-000//mbwa/eng-000/mn/eng-000/ex'],
    ['simple bilingual', './2/swh-000/eng-000//mbwa/mn/ex'],
    ['full varilingual', ':/0//ex/swh-000/mbwa/ex/eng-000/mn/ex/eng-000/ex'],
    ['full centrilingual', ':/1/swh-000//ex/mbwa/ex/eng-000/mn/ex/eng-000/ex'],
    ['full bilingual', ':/2/swh-000/eng-000//ex/mbwa/ex/mn/ex/ex'],
    ['tagged', ':/0//mn/dn/swh-000/mbwa/dn/eng-000/mn/dn/eng-000/ex'],
    ['tagged bilingual', ':/2//mn/dn/swh-000/mbwa/dn/eng-000/mn/dn/eng-000/ex'],
  ])('reads %s text by position', async (_, text) => {
    const reading = await read('a', file(text));
    expect([spelt(reading), reading.faults]).toEqual([['swh-000 mbwa,eng-000 mn,eng-000 ex'], []]);
  });

  it('reads every keyword of 2012', async () => {
    expect(contents(await read('a.txt', FULL))).toEqual([
      {
        identifier: '17',
        domains: [{ variety: 'eng-000', text: 'zoology' }],
        definitions: [{ variety: 'eng-000', text: 'it barks' }],
        denotations: [
          { variety: 'swh-000', text: 'mbwa', wordClasses: ['noun'], metadata: [{ variable: 'class', value: '9' }] },
        ],
      },
    ]);
  });

  it('folds the later tags into the same model', async () => {
    const [{ denotations, ...meaning }] = contents(await read('a.txt', TAGGED));
    expect(meaning).toEqual({
      identifier: '17',
      domains: [{ variety: 'eng-000', text: 'zoology' }],
      definitions: [{ variety: 'eng-000', text: 'it barks' }],
    });
    const metadata = denotations[0].metadata.map(({ variable, value }) => `${variable}=${value}`);
    expect(metadata).toEqual(['pos=CommonNoun', 'GenderProperty=MasculineGender', 'phon=mn', 'class=animal']);
  });

  it.each([
    ['PartOfSpeechProperty', 'ProperNoun', ['name']],
    ['PartOfSpeechProperty', 'VerbalParticle', ['vpar']],
    ['PartOfSpeechProperty', 'IntransitiveVerb', ['verb']],
    ['Morpheme', 'Suffix', ['affx']],
    ['Morpheme', 'Root', undefined],
  ])('classifies %s %s', async (superclass, name, classes) => {
    const { entries } = await read('a', file(`:/0//mn/dn/eng-000/a/dcs2/art-303/${superclass}/art-303/${name}`));
    expect(entries[0].denotations[0].wordClasses).toEqual(classes);
  });

  it('names the line of each fault, and reads on', async () => {
    const text = ':/0//ex/dog//wc/noun//ex/eng-000//mi/1/mi/2//ex/eng-000/ERROR: apostrophe/it//ex/eng-000/cat';
    const { words, faults, problems } = await read('a', file(text));
    expect(words).toEqual([['cat']]);
    expect(faults).toEqual([5, 7, 11, 15, 20].map((line) => `${line} invalid-entry`));
    expect(problems[4].message).toMatch(/tools left "ERROR: apostrophe"/);
  });

  it('refuses a header that lacks its varieties', async () => {
    expect((await read('a', file('./2/swh-000//mbwa/dog'))).faults).toEqual(['2 invalid-header']);
  });

  it('reports an unknown variety once', async () => {
    const names = { ...freshNames(), declare: ({ uid }) => (uid === 'zzz-001' ? undefined : uid) };
    const { words, faults } = await read('a', file('./0//zzz-001/a//zzz-001/b//cmn-003/gǒu'), { names });
    expect([words, faults]).toEqual([[['gǒu']], ['4 unknown-variety']]);
  });

  it('refuses an entry without end', async () => {
    const { faults } = await read('a', file('./0/') + `${'a'.repeat(1_000_000)}\n`.repeat(17));
    expect(faults).toEqual(['4 entry-too-large']);
  });

  it('reads back whatever it wrote', async () => {
    const roundTrip = fc.asyncProperty(meanings, async (written) => {
      const reading = await read('a', await write('panlex', written));
      expect([contents(reading), reading.faults]).toEqual([written, []]);
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: rounds(300) });
  });

  it.each([FULL, TAGGED, file('./1/swh-000//mbwa/eng-000/dog//maji/eng-000/water')])(
    'answers damaged input %#',
    (sample) => expectDamageIsAnswered('panlex', 'a.txt', sample),
  );
});
