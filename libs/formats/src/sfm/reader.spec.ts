import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read } from '../../test/support.js';

const SAMPLE = String.raw`\_sh v3.0  400  MDF 4.0

\lx broasc-
\hm 1
\lc broască
\ps n
\sn 1
\ge frog ; green_frog
\gn grenouille
\de a small animal that leaps,
and says |fv{oac}
\sd animals
\xv Broasca sare.
\xe The frog leaps.
\sn 2
\ge lock
\ph ˈbro̯askə
\se broască țestoasă
\ps n
\de turtle; tortoise
\dt 01/Jan/2020
`;
const varieties = ['ron-000', 'fra-000'];
const parse = (text, options = {}) => read('words.db', text.replaceAll(' \\', '\n\\'), { varieties, ...options });
const outline = ({ entries }) =>
  entries.map(({ identifier, denotations: [head, ...others] }) =>
    [identifier, head.wordClasses, ...others.map(({ text }) => text)].join(' '),
  );
const varietiesIn = ({ entries }) => entries[0].denotations.map(({ variety, text }) => `${variety} ${text}`);

describe('the Toolbox reader', () => {
  it('reads standard MDF', async () => {
    const reading = await parse(SAMPLE);
    expect(reading.entries[0]).toEqual({
      line: 3,
      identifier: 'broasc-_1#1',
      denotations: [
        {
          variety: 'ron-000',
          text: 'broască',
          wordClasses: ['noun'],
          metadata: [
            { variable: 'lexeme', value: 'broasc-' },
            { variable: 'pronunciation', value: 'ˈbro̯askə' },
            { variable: 'example', value: 'Broasca sare. — The frog leaps.' },
            { variable: 'pos', value: 'n' },
          ],
        },
        { variety: 'eng-000', text: 'frog' },
        { variety: 'eng-000', text: 'green frog' },
        { variety: 'fra-000', text: 'grenouille' },
      ],
      definitions: [{ variety: 'eng-000', text: 'a small animal that leaps, and says oac' }],
      domains: [{ variety: 'eng-000', text: 'animals' }],
    });
    expect(outline(reading).slice(1)).toEqual([
      'broasc-_1#2 noun lock',
      'broasc-_1/broască țestoasă#1 noun turtle tortoise',
    ]);
    expect(reading.faults).toEqual(['21 left-out']);
  });

  it.each([
    [String.raw`\ps n \sn 1 \ge a \sn 2 \ge b \ps v \sn 1 \ge c`, ['x#1 noun a', 'x#2 noun b', 'x#v.1 verb c']],
    [String.raw`\sn 1 \ps n \ge a \sn 2 \ps v \ge b \sn 3 \ge c`, ['x#1 noun a', 'x#2 verb b', 'x#3  c']],
    [String.raw`\sn 1 \ge a \ps n \sn 2 \ge b \ps v`, ['x#1 noun a', 'x#2 verb b']],
    [String.raw`\ge a \ps n`, ['x#1 noun a']],
    [String.raw`\ps n \ge a \ps v \ge b`, ['x#1 noun a', 'x#v.1 verb b']],
    [String.raw`\ps n \sn 1 \ge a \sn 2 \ge b \guid G`, ['G noun a', 'G#2 noun b']],
    [String.raw`\guid G \sn 1 \guid A \ge a \sn 2 \guid B \ge b`, ['A  a', 'B  b']],
    [String.raw`\ge a \lx y \ge b \lx x \ge c`, ['x#1  a', 'y#1  b', 'x#1~2  c']],
  ])('finds and names the senses of %s', async (fields, expected) => {
    expect(outline(await parse(`\\lx x ${fields}`))).toEqual(expected);
  });

  it.each([
    ['be.raw', ['be raw']],
    ['bush, jungle', ['bush', 'jungle']],
    ['bank (of a river; steep)', ['bank']],
    ['$loc.dem; 3SG.POSS', []],
    ['a pole on which the nets are hung', []],
    ['fv:two_words; |bbold|r; <i>slant</i>; |fv{a |fi{b}}', ['two words', 'bold', 'slant', 'a b']],
  ])('finds the expressions in the gloss %s', async (gloss, expected) => {
    expect((await parse(`\\lx x \\ge ${gloss}`)).words).toEqual([['x', ...expected]]);
  });

  it('never takes the national language for English beside English fields', async () => {
    const text = String.raw`\lx apă \ge water \gn eau`;
    const named = await parse(text, { varieties: ['ron-000', 'eng-000', 'fra-000'] });
    expect(varietiesIn(named)).toEqual(['ron-000 apă', 'eng-000 water', 'fra-000 eau']);
    const unnamed = await parse(text, { varieties: ['ron-000', 'eng-000'] });
    expect(unnamed.entries[0].denotations[0].metadata).toEqual([{ variable: 'gn', value: 'eau' }]);
    expect(unnamed.problems).toMatchObject([{ line: 3, message: expect.stringContaining('--map gn=gloss:') }]);
    const alone = await parse(String.raw`\lx apă \gn water`, { varieties: ['ron-000', 'eng-000'] });
    expect([varietiesIn(alone)[1], alone.faults]).toEqual(['eng-000 water', ['- variety-assumed']]);
  });

  it('reads FieldWorks markers, and does not take Mal for Malayalam', async () => {
    const text = String.raw`\lx apă \lx_Rom apă \sn 1 \ps_Eng Noun \ps_Fre Nom \g_Eng water \g_Mal air \g_de Wasser`;
    const unknown = await parse(text, { varieties: ['ron-000'] });
    expect([outline(unknown), unknown.faults]).toEqual([['apă#1 noun water Wasser'], ['7 language-not-given']]);
    expect(varietiesIn(await parse(text, { map: [['_Mal', 'zsm']] }))).toContain('zsm-000 air');
    expect(varietiesIn(await parse(text, { varieties: ['ron-000', 'zsm-000'] }))).toContain('zsm-000 air');
  });

  it("follows the user's map, and refuses one that it cannot", async () => {
    const map = Object.entries({ w: 'headword', '\\ge': 'gloss:deu', q: 'metadata:query', n: 'ignore', z: 'sense' });
    const reading = await parse(String.raw`\w apă \ge Wasser \q sure? \n no`, { map });
    expect(varietiesIn(reading)).toEqual(['ron-000 apă', 'deu-000 Wasser']);
    expect(reading.entries[0].denotations[0].metadata).toEqual([{ variable: 'query', value: 'sure?' }]);
    expect(reading.faults).toEqual(['- map-unused', '4 left-out']);
    for (const role of ['meaning', 'gloss', 'gloss:Nowherish']) {
      expect((await parse(SAMPLE, { map: [['ge', role]] })).faults).toEqual(['- invalid-map']);
    }
    expect((await parse(String.raw`\w apă`)).faults).toEqual(['- no-headword-marker']);
  });

  it("takes the vernacular from a file's name, but not from one that may be a code by chance", async () => {
    const named = await read('romanian.sfm', '\\lx apă');
    expect([varietiesIn(named), named.faults]).toEqual([['ron-000 apă'], ['- variety-assumed']]);
    for (const name of ['new.sfm', 'lexicon.sfm']) {
      expect((await read(name, '\\lx apă')).faults).toEqual(['- varieties-needed']);
    }
  });

  it('answers damage', () => expectDamageIsAnswered('sfm', 'a.sfm', SAMPLE, { options: { varieties } }));

  const sample = async (path, ...given) => {
    const { entries, problems } = await read('a.sfm', await readFile(path), { varieties: given });
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(new Set(entries.map(({ identifier }) => identifier)).size).toBe(entries.length);
    const definitions = (uid) => entries.flatMap((entry) => entry.definitions ?? []).filter((d) => d.variety === uid);
    const records = new Set(entries.map(({ identifier }) => identifier.replace(/[#/].*/, ''))).size;
    return { entries, definitions, records };
  };

  itWithSharedData('reads Daakaka', 'sfm/daakaka.sfm', async (path) => {
    const { records, definitions } = await sample(path, 'bpa-000', 'eng-000', 'bis-000');
    // Two records have the same headword and homonym number.
    expect(records).toBe(2167 - 1);
    expect(definitions('bis-000')).toHaveLength(1754);
  });

  itWithSharedData('reads Teanu, whose English is in \\dn', 'sfm/teanu.sfm', async (path) => {
    const { records, definitions } = await sample(path, 'tkw-000', 'eng-000');
    expect(records).toBe(1454);
    expect(definitions('eng-000')).toHaveLength(2793);
  });

  itWithSharedData('reads Kalamang, from FieldWorks', 'sfm/kalamang.sfm', async (path) => {
    const { records, entries } = await sample(path, 'kgv-000', 'pmy-000');
    expect(records).toBe(3832);
    // 696 records, nearly all of them variants, have no \sn. The subentries only point to other records.
    expect(entries).toHaveLength(3163 + 696);
  });
});
