import { read } from '../../test/support.js';

const DOG = '{"denotations":[{"variety":"eng-000","text":"dog"}]}';

describe('the JSONL reader', () => {
  it('keeps two identical lines apart, under any file name', async () => {
    const { entries, words } = await read('export', `${DOG}\n\n${DOG}\n`);
    expect(words).toEqual([['dog'], ['dog']]);
    expect(new Set(entries.map(({ key }) => key)).size).toBe(2);
  });

  it('names the line and the field of each fault, and reads on', async () => {
    const lines = [
      DOG.slice(0, -1),
      DOG.replace('eng-000', 'English'),
      DOG.replace('"dog"', '"dog","class":1'),
      '[]',
      DOG,
    ];
    const { words, problems } = await read('a.jsonl', lines.join('\n'));
    expect(words).toEqual([['dog']]);
    expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^1 .* is not JSON/),
      '2 denotations[0].variety: expected the UID of a variety, such as ron-000.',
      expect.stringMatching(/^3 denotations\[0\] cannot have "class"/),
      '4 The meaning: expected object, received array.',
    ]);
  });

  it('survives deep nesting and a great many faults in one line', async () => {
    const deep = `{"denotations":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
    const wide = `{"denotations":[${'0,'.repeat(200_000)}0]}`;
    const { faults } = await read('a.jsonl', `${deep}\n${wide}`);
    expect([...new Set(faults)]).toEqual(['1 invalid-meaning', '2 invalid-meaning']);
  });
});
