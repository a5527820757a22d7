import fc from 'fast-check';
import { standardLanguageCodes } from './codes.js';
import { VarietyDirectory } from './names.js';

const empty = new VarietyDirectory([]);
const storeWith = (labels, addedCodes = []) =>
  new VarietyDirectory(
    Object.entries(labels).map(([uid, label]) => ({ uid, label })),
    addedCodes,
  );

describe('in an empty store', () => {
  it.each(
    Object.entries({
      'ron-000': ['ron-000', ' RON-000\t', 'ron', 'RON', 'Ron', 'rum', 'ro', 'ro-RO', 'Romanian', 'Romanian (ron)'],
      'deu-000': ['ger', 'Deutsch', 'GERMAN', 'de-CH-1996', 'Deutsch (de)', 'German(deu-000)'],
      'fra-000': ['français', 'franc\u0327ais', 'FRANCAIS'],
      'por-000': ['pt_BR', 'Portuguese (pt-BR)'],
      'eng-000': ['En', 'Eng', 'en-US-x-legal'],
      'heb-000': ['iw', 'עברית'],
      'ind-000': ['in', 'id'],
      'ell-000': ['Greek', 'Modern  Greek', 'ΕΛΛΗΝΙΚΑ'],
      'spa-000': ['Castilian', 'es-419'],
      'cmn-000': ['zh', 'zh-Hans-CN', 'Chinese', '中文', 'Chinese (cmn)'],
      'zho-000': ['zho', 'chi', 'Chinese (zho)'],
      'yue-000': ['zh-yue', 'Cantonese'],
      'nan-000': ['zh-min-nan'],
      'arb-000': ['ar', 'Arabic'],
      'swh-000': ['sw', 'Swahili', 'Kiswahili'],
      'pes-000': ['fa', 'Persian'],
      'zsm-000': ['ms', 'Malay'],
      'ekk-000': ['et', 'Estonian'],
      'lvs-000': ['lv', 'Latvian'],
      'nob-000': ['no', 'nb', 'Norwegian', 'norsk bokmal'],
      'san-000': ['sa', 'Sanskrit'],
      'tgl-000': ['tl', 'Tagalog'],
      'fil-000': ['Filipino'],
      'twi-000': ['tw', 'Twi'],
      'ewe-000': ['Ewe', 'ee'],
      'lao-000': ['Lao'],
      'ido-000': ['Ido'],
      'gle-000': ['ga', 'GA'],
      'gaa-000': ['Ga (gaa)'],
      'cla-000': ['Ron (cla)'],
      'akm-000': ['Aka-Bo'],
      'bfa-000': ['Bari'],
      'mot-000': ['Barí'],
      'qaa-000': ['qaa'],
    }),
  )('finds %s as %j', (uid, names) => {
    expect(names.map((name) => empty.find(name))).toEqual(names.map(() => uid));
  });

  it('finds an autonym however it is typed', () => {
    const names = ['română', 'română'.normalize('NFD'), 'Romana'];
    expect(names.map((name) => empty.find(name))).toEqual(['ron-000', 'ron-000', 'ron-000']);
  });

  it('takes every three-letter code for itself', () => {
    expect([...standardLanguageCodes().keys()].filter((code) => empty.find(code) !== `${code}-000`)).toEqual([]);
  });

  it.each(['', 'notes', 'is_verb', 'en_gloss', 'Romanian (old)', 'Portuguese (BR)', 'zzz-000', 'constructor'])(
    'does not take %j for a language',
    (name) => expect(empty.find(name)).toBeUndefined(),
  );

  it.each([
    ['Rumanian', '"Rumanian" is not a known language. Did you mean Romanian (ron-000)?'],
    ['Englsh', 'Did you mean English (eng-000)?'],
    ['Mandarin', 'Did you mean Mandarin Chinese (cmn-000)?'],
    ['Romanian (old)', 'Did you mean Romanian (ron-000)?'],
    ['ger-000', 'Did you mean German (deu-000)?'],
    ['RON-007', 'Add it with `lexledger variety add ron-007`.'],
    ['Ga', '"Ga" could be Ga (gaa-000) or Irish (gle-000). Give the UID of the one you mean.'],
    ['Mon', 'Mon (mnw-000) or Mongolian (mon-000)'],
    ['Tonga', 'Tonga (Zambia) (toi-000)'],
    ['part of speech', 'Give its ISO 639 code'],
    [' ', 'No language is named.'],
  ])('explains %j', (name, explanation) => {
    expect(empty.find(name)).toBeUndefined();
    expect(empty.explain(name)).toContain(explanation);
  });

  it('answers any text with a UID or a short explanation', () => {
    const answers = (name) => /^[a-z]{3}-000$/.test(empty.find(name) ?? '') || empty.explain(name).length < 1000;
    fc.assert(fc.property(fc.string({ unit: 'binary' }), answers), { seed: 1, numRuns: 30 });
    expect(answers('a ('.repeat(100_000))).toBe(true);
  });
});

describe('in a store with varieties', () => {
  it('finds them by UID and by label', () => {
    const store = storeWith({ 'ron-007': 'Bănățean' });
    for (const name of ['RON-007', 'bănățean', 'Banatean', 'Bănățean (ron-007)', 'Romanian (ron-007)']) {
      expect(store.find(name)).toBe('ron-007');
    }
    expect(store.find('Romanian')).toBe('ron-000');
    expect(store.explain('Banatian')).toContain('Did you mean Bănățean (ron-007)?');
  });

  it('lists the varieties that share a label', () => {
    const store = storeWith({ 'ron-001': 'Northern', 'mlt-001': 'northern' });
    expect(store.find('Northern')).toBeUndefined();
    expect(store.explain('Northern')).toContain('northern (mlt-001) or Northern (ron-001)');
  });

  it('keeps to a macrolanguage until its usual member is there too', () => {
    expect(storeWith({ 'swa-000': 'Coastal' }).find('sw')).toBe('swa-000');
    expect(storeWith({ 'swa-000': 'Coastal' }).find('Swahili')).toBe('swa-000');
    expect(storeWith({ 'swa-000': 'Coastal', 'swh-000': 'Standard' }).find('sw')).toBe('swh-000');
  });

  it('asks which Ron is meant once it has the language of that name', () => {
    const store = storeWith({ 'cla-000': 'Ron' });
    expect(['Ron', 'ron'].map((name) => store.find(name))).toEqual([undefined, 'ron-000']);
    expect(store.explain('Ron')).toContain('Ron (cla-000) or Romanian (ron-000)');
  });

  it('suggests its own variety before a larger language', () => {
    expect(empty.explain('Sarbian')).toContain('Serbian');
    expect(storeWith({ 'hsb-000': 'Sorbian' }).explain('Sarbian')).toContain('Sorbian (hsb-000)');
  });

  it('finds a code that was added to the standard ones', () => {
    const store = storeWith({}, [{ code: 'zzz', type: 'o', name: 'Valley Speech' }]);
    for (const name of ['zzz', 'zzz-000', 'valley speech']) expect(store.find(name)).toBe('zzz-000');
  });
});
