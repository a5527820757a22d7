import fc from 'fast-check';
import { lineChanges } from './lines.js';

describe('the change to a text', () => {
  it('names only the lines that differ, each by its number in its own text', () => {
    expect(lineChanges('a\n}\nb\n}\nc\n', 'new\na\n}\nB\n}\nc\n')).toEqual([
      { change: 'added', line: 1, text: 'new' },
      { change: 'removed', line: 3, text: 'b' },
      { change: 'added', line: 4, text: 'B' },
    ]);
  });

  it('leaves the same lines of both texts', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', '}', ''));
    const property = fc.property(lines, lines, (old, young) => {
      const changes = lineChanges(...[old, young].map((all) => all.map((line) => `${line}\n`).join('')));
      const kept = (all, how) =>
        all.filter((_, at) => !changes.some(({ change, line }) => change === how && line === at + 1));
      expect(kept(old, 'removed')).toEqual(kept(young, 'added'));
    });
    fc.assert(property, { seed: 1 });
  });
});
