import { changedLines } from './changed-lines.js';

it.each([
  ['a\nb\nc\n', 'a\nB\nc\n', ['- 2: b', '+ 2: B']],
  ['a\nb\nc\nd', 'b\nc\na\nd', ['- 1: a', '+ 3: a']],
  ['}\n', '}\n}\n', ['+ 2: }']],
  ['', 'a\n', ['+ 1: a']],
  ['a\n', '', ['- 1: a']],
  ['a\nb', 'a\nb', []],
])('tells how %j became %j', (before, after, lines) => {
  expect(changedLines(before, after).map((line) => line.trim())).toEqual(lines);
});
