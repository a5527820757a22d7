import { didYouMean, Tokens } from './tokens.js';

const read = (source) => new Tokens(source, { skip: /\s+/, name: /\p{L}+/u, sign: /[=;]/ }, 'syntax');

it('gives each token its line and column, whatever ends the lines', () => {
  const tokens = read('ġens =\r\n  a\rb\n 😀');
  const all = Array.from({ length: 6 }, () => tokens.next());
  expect(all.map(({ kind, text, line, column }) => [kind, text, line, column])).toEqual([
    ['name', 'ġens', 1, 1],
    ['sign', '=', 1, 6],
    ['name', 'a', 2, 3],
    ['name', 'b', 3, 1],
    ['stray', '😀', 4, 2],
    ['end', '', 4, 4],
  ]);
});

it('says what it expected, what it found, and where', () => {
  const tokens = read('Class\n;');
  expect(tokens.accept('class').text).toBe('Class');
  expect(() => tokens.take('name', 'a name')).toThrow('Line 2, column 1: Expected a name, but found ";".');
  tokens.expect(';');
  expect(() => tokens.expect('=')).toThrow('Expected "=", but found the end.');
});

it('suggests only a name that is near', () => {
  expect(didYouMean('gendre', ['Number', 'Gender'])).toBe(' Did you mean Gender?');
  expect(didYouMean('aspect', ['Number', 'Gender'])).toBe('');
});
