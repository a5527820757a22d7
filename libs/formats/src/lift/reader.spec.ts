import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read, readSource, sourceOf } from '../../test/support.js';

const form = (lang, text, name = 'form') => `<${name} lang="${lang}"><text>${text}</text></${name}>`;
const gloss = (lang, text) => form(lang, text, 'gloss');
const entry = (unit, sense = gloss('en', 'water')) =>
  `<entry><lexical-unit>${unit}</lexical-unit><sense>${sense}</sense></entry>`;
const lift = (...entries) => `<lift version="0.13">\n${entries.join('\n')}\n</lift>`;
const texts = ({ entries }) => entries.map((each) => each.denotations.map((d) => `${d.variety} ${d.text}`).join(', '));

const SAMPLE = lift(
  `<entry guid="G">
    <lexical-unit>${form('ro', 'broasc-')}${form('ro-fonipa', 'bro̯ask')}${form('ro-Zxxx-x-audio', 'a.wav')}</lexical-unit>
    <citation>${form('ro', 'broască')}</citation>
    <sense id="S"><grammatical-info value="Noun"/>${gloss('en', 'frog')}${gloss('en', 'toad')}
      <definition>${form('en', 'it says <span lang="ro">oac</span>')}</definition>
      <trait name="semantic-domain-ddp4" value="1.6 Animal"/>
      <example>${form('ro', 'Sare.')}<translation>${form('en', 'It leaps.')}</translation></example>
      <subsense><definition>${form('en', 'lock; latch')}</definition></subsense>
    </sense></entry>`,
  '<entry id="gone" dateDeleted="2020-01-01"/>',
);

describe('the LIFT reader', () => {
  it('makes a meaning of each sense and subsense, under the citation form', async () => {
    const { entries, words, faults } = await read('a.lift', SAMPLE);
    expect(entries[0]).toEqual({
      line: 5,
      identifier: 'S',
      denotations: [
        {
          variety: 'ron-000',
          text: 'broască',
          wordClasses: ['noun'],
          metadata: [
            { variable: 'lexeme', value: 'broasc-' },
            { variable: 'pronunciation', value: 'bro̯ask' },
            { variable: 'pos', value: 'Noun' },
            { variable: 'example', value: 'Sare. — It leaps.' },
          ],
        },
        { variety: 'eng-000', text: 'frog' },
        { variety: 'eng-000', text: 'toad' },
      ],
      definitions: [{ variety: 'eng-000', text: 'it says oac' }],
      domains: [{ variety: 'eng-000', text: '1.6 Animal' }],
    });
    expect(entries[1]).toMatchObject({ identifier: 'G#1.1', denotations: [{ wordClasses: ['noun'] }, {}, {}] });
    expect(words[1]).toEqual(['broască', 'lock', 'latch']);
    expect(faults).toEqual(['3 left-out', '11 left-out']);
  });

  it("reads a project's folder", async () => {
    const files = { 'p/a.lift': SAMPLE, 'p/a.lift-ranges': '<lift-ranges/>', 'p/pictures/frog.png': '\0' };
    expect((await readSource(sourceOf('p', files))).entries).toMatchObject([{ file: 'p/a.lift' }, {}]);
    expect((await readSource(sourceOf('p', { ...files, 'b.lift': SAMPLE }))).faults).toEqual(['- not-one-file']);
  });

  it('keeps transcriptions and unlisted languages apart', async () => {
    const file = lift(
      entry(form('ags', 'a') + form('ags-x-I-Phonetic', 'ɐ') + form('ha-CL', 'b')),
      entry(form('qaa-x-one', 'c') + form('qaa-x-two', 'd')),
      entry(form('ags-fonipa', 'ə')),
    );
    expect(texts(await read('a.lift', file))).toEqual([
      'ags-000 a, hau-000 b, eng-000 water',
      'qaa-001 c, qaa-002 d, eng-000 water',
      'ags-001 ə, eng-000 water',
    ]);
  });

  it('complains once of an unknown language, and takes it from the user', async () => {
    const file = lift(entry(form('vern', 'apă')), entry(form('vern', 'unda')));
    expect((await read('a.lift', file)).faults).toEqual(['2 unknown-variety']);
    for (const options of [
      { varieties: ['ron-000', 'eng-001'] },
      { map: Object.entries({ vern: 'ro', en: 'eng-001' }) },
    ]) {
      const reading = await read('a.lift', file, options);
      expect([texts(reading)[0], reading.faults]).toEqual(['ron-000 apă, eng-001 water', []]);
    }
  });

  it('refuses other XML', async () => {
    expect((await read('a.lift-ranges', '<lift-ranges/>', { format: 'lift' })).faults).toEqual(['1 not-lift']);
  });

  it('answers damage', () => expectDamageIsAnswered('lift', 'a.lift', SAMPLE));

  // Senses, subsenses, and entries that have no sense.
  for (const [name, meanings] of Object.entries({ Sena: 1717 + 8, apalai: 137, biatah: 2830 + 2 })) {
    itWithSharedData(`reads ${name}`, `lift/${name}.lift`, async (path) => {
      const { entries, problems } = await read('a.lift', await readFile(path));
      expect(problems.filter(({ code }) => code !== 'left-out')).toEqual([]);
      expect([entries.length, new Set(entries.map(({ identifier }) => identifier)).size]).toEqual([meanings, meanings]);
    });
  }
});
