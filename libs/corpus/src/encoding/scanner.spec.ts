import fc from 'fast-check';
import { englishStatements } from '../english.js';
import { readStatements } from '../statements.js';
import { readConventions } from './conventions.js';
import { Scanner } from './scanner.js';
import { MAX_SENTENCE_TOKENS, sentencesOf } from './sentences.js';

const { conventions: english } = readConventions(await englishStatements());
const stating = (source) => readConventions(readStatements(source).statements);

function scan(text, conventions = english, listed = []) {
  return [...new Scanner(conventions, (word) => listed.includes(word)).scan(text)];
}

const cut = (text, conventions = english, listed = []) =>
  scan(text, conventions, listed)
    .map((token) => token.text)
    .join(' ');

const sentences = (text) =>
  [...sentencesOf(text, scan(text), english, (word) => word === 'He')].map((tokens) =>
    text.slice(tokens[0].start, tokens.at(-1).end),
  );

describe('tokens', () => {
  it.each([
    ["I can't, she won’t, you cannot.", "I ca n't , she wo n’t , you can not ."],
    ["O'Brien's dog shouldn't've", "O'Brien 's dog should n't 've"],
    ['a well-known e-mail re-sent', 'a well - known e-mail re-sent'],
    ['Dr. J. R. Ewing of the U.S. (e.g. No. 5)', 'Dr. J. R. Ewing of the U.S. ( e.g. No. 5 )'],
    ['No. 5, I said. No. Never', 'No. 5 , I said . No . Never'],
    ['$1,250.50 at 10:30pm, 5kg on 3/14/1879', '$ 1,250.50 at 10:30 pm , 5 kg on 3/14/1879'],
    ['(see https://example.org/a?b=1). ana@example.org.', '( see https://example.org/a?b=1 ) . ana@example.org .'],
    ['Great!!! :-) well... AT&T', 'Great !!! :-) well ... AT&T'],
    ['İzmir’s 👩‍🔬🇲🇹', 'İzmir ’s 👩‍🔬 🇲🇹'],
  ])('cuts %s', (text, tokens) => expect(cut(text)).toBe(tokens));

  it('knows nothing of English unless it is told', () => {
    expect(cut("don't într-o ta'", stating('').conventions)).toBe("don't într-o ta '");
    expect(cut("il-kelb l'eau", stating("scanning articles: proclitics il- l'").conventions)).toBe("il- kelb l' eau");
  });

  it('finds the dictionary’s words in a script without spaces', () => {
    expect(cut('狗咬猫。', english, ['狗咬'])).toBe('狗咬 猫 。');
  });

  it('leaves only white space between tokens, whatever the text', () => {
    const pieces = fc.constantFrom(
      ..."No. J. 's n't - İ e\u0301 5 , . : ) www. @ 狗 ไทย \ud800 cannot ΐ".split(' '),
      ' ',
      '\n',
    );
    const texts = fc.array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 30 });
    fc.assert(
      fc.property(texts, (parts) => {
        const text = parts.join('');
        const tokens = scan(text);
        for (const token of tokens) expect(token.text || null).toBe(text.slice(token.start, token.end));
        expect(tokens.map((token) => token.text).join('')).toBe(text.replace(/\s/g, ''));
      }),
      { seed: 12, numRuns: 1000 },
    );
  });

  it.each(['a', 'a-', 'a.', '1,', '狗', '\u0301', "'s", 'www.'])('bounds a token in an endless run of %s', (piece) => {
    expect(scan(piece.repeat(5000)).every(({ text }) => text.length <= 500)).toBe(true);
  });

  it('refuses a statement that it cannot follow', () => {
    expect(stating('scanning a: title Mr.\nscanning b: contractions cannot').problems).toMatchObject([
      { line: 1, message: expect.stringContaining('Did you mean titles?') },
      { line: 2, message: expect.stringContaining('can+not') },
    ]);
  });
});

describe('sentences', () => {
  it.each([
    [['Mr. Smith joined Acme Inc. Monday.', 'He left Acme Inc.', 'He wept.']],
    [['"Why?" she asked.', '(Nobody knew.)', 'well... maybe']],
    [['वह आया।', 'هل جاء؟', '好。']],
  ])('are found in %j', (expected) => expect(sentences(expected.join(' '))).toEqual(expected));

  it('end at a blank line, and not at the end of a line', () => {
    expect(sentences('Title\r\n\r\nOne\r\nline')).toEqual(['Title', 'One\r\nline']);
  });

  it('are cut where they have no end', () => {
    expect(sentences('word '.repeat(MAX_SENTENCE_TOKENS + 1))).toHaveLength(2);
  });
});
