import iconv from 'iconv-lite';
import { read, readSource, sourceOf } from '../../test/support.js';
import { LIMITS } from '../limits.js';

const TEXT = 'eng,ron,bul\ndog,câine,куче\n\nparty,🎉,ș\n';
const WORDS = [
  ['dog', 'câine', 'куче'],
  ['party', '🎉', 'ș'],
];

describe('text files', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
    'reads %s by its mark, wherever it is cut',
    async (encoding) => {
      for (const lineEnd of ['\n', '\r\n', '\r']) {
        const bytes = iconv.encode(TEXT.replaceAll('\n', lineEnd), encoding, { addBOM: true });
        const { words, entries, faults } = await readSource(sourceOf('a.csv', { 'a.csv': bytes }, 1));
        expect({ words, faults }).toEqual({ words: WORDS, faults: [] });
        expect(entries.map(({ line }) => line)).toEqual([2, 4]);
      }
    },
  );

  it.each(['utf-16le', 'utf-16be'])('says that it assumed %s where there is no mark', async (encoding) => {
    const { words, problems } = await read('a.csv', iconv.encode(TEXT, encoding));
    expect(words).toEqual(WORDS);
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining(encoding) }]);
  });

  it.each(['कमल', 'ਕਮਲ', 'куче', '上海'])('knows UTF-16 without a mark by as little as %s', async (word) => {
    const { words } = await read('a.csv', iconv.encode(`${word},${word}\n`, 'utf-16le'), {
      varieties: ['eng-000', 'ron-000'],
    });
    expect(words).toEqual([[word, word]]);
  });

  it('reads a code page only when it is named', async () => {
    const bytes = iconv.encode('eng,bul\ndog,това е кучето на нашия съсед\ncat,котката спи на стола\n', 'cp1251');
    expect(await read('a.csv', bytes)).toMatchObject({
      entries: [],
      problems: [{ code: 'invalid-encoding', line: 2, message: expect.stringContaining('windows-1251') }],
    });
    const { words } = await read('a.csv', bytes, { encoding: 'windows-1251' });
    expect(words[1]).toEqual(['cat', 'котката спи на стола']);
  });

  it('names the line of a bad byte far into a file, and lets a real U+FFFD pass', async () => {
    const good = `eng,ron\n${'dog,câine \uFFFD\n'.repeat(9000)}`;
    const { faults, entries } = await read(
      'a.csv',
      Buffer.concat([Buffer.from(good), Buffer.from('c\xe2t\n', 'latin1')]),
    );
    expect(faults).toEqual(['9002 invalid-encoding']);
    expect(entries).toHaveLength(9000);
  });

  it('does not suggest a code page for one bad byte among UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from('bul\nкуче\nкотка\nмагаре\n'), Buffer.from('\xe9\n', 'latin1')]);
    expect((await read('a.csv', bytes)).problems).toMatchObject([
      { line: 5, message: expect.stringContaining('damaged') },
    ]);
  });

  it('doubts a code page that is given for UTF-8', async () => {
    expect((await read('a.csv', 'eng,ron\ndog,câine', { encoding: 'latin1' })).faults).toEqual(['- encoding-doubtful']);
  });

  it.each([
    ['an empty file', '', {}, '- empty-file'],
    ['a blank file', '\uFEFF \r\n\n', {}, '- empty-file'],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), {}, '3 binary-file'],
    ['UTF-8 with a stray zero', 'eng,ron\ndog,câine\0\ncat,pisică\n', {}, '2 binary-file'],
    ['UTF-8 with stray zeros', `eng,ron\n${'dog,cal\n'.repeat(50)}\0\n\0\n`, {}, '52 binary-file'],
    ['an unknown encoding', TEXT, { encoding: 'base64' }, '- unknown-encoding'],
    ['UTF-8 cut inside a letter', Buffer.from('eng\ncâ').subarray(0, -1), {}, '2 invalid-encoding'],
    ['UTF-16 cut inside a letter', Buffer.from('\uFEFFeng\ncâ', 'utf16le').subarray(0, -1), {}, '2 invalid-encoding'],
    [
      'a byte that its code page lacks',
      Buffer.from('eng\n\x81', 'latin1'),
      { encoding: 'cp1252' },
      '2 invalid-encoding',
    ],
    ['an endless line', `eng\n${'a'.repeat(LIMITS.lineCharacters + 1)}`, {}, '2 line-too-long'],
  ])('refuses %s', async (_, content, options, fault) => {
    expect((await read('a.csv', content, options)).faults).toEqual([fault]);
  });
});
