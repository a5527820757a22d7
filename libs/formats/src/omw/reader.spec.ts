import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read, readSource, sourceOf } from '../../test/support.js';

const ROMANIAN = `# Mic\tron\thttps://example.org\tCC BY 4.0
02084071-n\tlemma\tcâine
01123148-s\tron:lemma\t"foarte_bun"
02084071-n\tron:def\t0\tanimal care latră
02084071-n\tron:exe\t0\tCâinele latră.
02084071-n\tmlt:lemma\tkelb
00001740-r\tron:lemma\tGAP!
`;
const varietiesIn = ({ entries }) => entries.flatMap(({ denotations }) => denotations.map(({ variety }) => variety));

describe('the OMW reader', () => {
  it('keys the rows of a synset, and counts what it leaves out', async () => {
    const { entries, words, about, faults } = await read('a.tsv', ROMANIAN);
    expect(about).toEqual({ title: 'Mic', url: 'https://example.org', license: 'CC BY 4.0' });
    expect(words).toEqual([['câine'], ['foarte bun'], [], ['kelb']]);
    expect(entries.map(({ key }) => key)).toEqual(['02084071-n', '01123148-a', '02084071-n', '02084071-n']);
    expect(entries[1]).toMatchObject({ identifier: '01123148-a', denotations: [{ wordClasses: ['adjv'] }] });
    expect(entries[2].definitions).toEqual([{ variety: 'ron-000', text: 'animal care latră' }]);
    expect(faults).toEqual(['5 left-out', '7 left-out']);
  });

  it("lets --varieties replace the file's own language, and no other", async () => {
    const reading = await read('a.tab', ROMANIAN, { varieties: ['ron-001'] });
    expect(varietiesIn(reading)).toEqual(['ron-001', 'ron-001', 'mlt-000']);
  });

  it("without a header, takes the language from the file's name or asks once", async () => {
    const rows = '02084071-n\tlemma\thund\n02121620-n\tlemma\tkat\n';
    expect(varietiesIn(await read('wn-data-dan.tab', rows))).toEqual(['dan-000', 'dan-000']);
    expect((await read('a.tab', rows)).faults).toEqual(['1 unknown-variety']);
  });

  it('reads the wordnets of a folder together', async () => {
    const files = { 'a.tab': ROMANIAN, 'wn-data-dan.tab': '02084071-n\tlemma\thund', LICENSE: 'Free' };
    const reading = await readSource(sourceOf('wns', files));
    expect([varietiesIn(reading), reading.about]).toEqual([['ron-000', 'ron-000', 'mlt-000', 'dan-000'], {}]);
  });

  it("tells an editor's mark from a click", async () => {
    const { words } = await read('a.tab', '02084071-n\theb:lemma\t!כלב\n02084071-n\tnaq:lemma\t!nâ\n');
    expect(words).toEqual([['כלב'], ['!nâ']]);
  });

  it('reports a damaged row', async () => {
    expect((await read('a.tab', `${ROMANIAN}02084071-n lemma dulău`)).faults).toContain('8 invalid-row');
  });

  it('answers damaged input', () => expectDamageIsAnswered('omw', 'a.tab', ROMANIAN));

  // Of the 6,872 Hebrew lemma rows, 329 are placeholders.
  for (const [language, lemmas, definitions] of [
    ['dan', 5859, 0],
    ['nob', 5586, 0],
    ['swe', 6904, 0],
    ['heb', 6872 - 329, 6609],
  ]) {
    itWithSharedData(`reads the ${language} wordnet`, `omw-tab/wn-data-${language}.tab`, async (path) => {
      const reading = await read('a.tab', await readFile(path));
      expect(reading.problems.filter(({ code }) => code !== 'left-out')).toEqual([]);
      expect(varietiesIn(reading)).toEqual(Array(lemmas).fill(`${language}-000`));
      expect(reading.entries.filter((entry) => entry.definitions).length).toBe(definitions);
    });
  }
});
