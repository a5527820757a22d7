import { generated } from './generated.js';

function shapeOf(count) {
  const uses = [...generated(count)].flatMap(({ denotations }) => denotations);
  const expressions = new Set(uses.map(({ variety, text }) => variety + text));
  return { synonymy: uses.length / count, ambiguity: uses.length / expressions.size };
}

it.each([4000, 40_000])('has the shape of WordNet at %d meanings', (count) => {
  expect(shapeOf(count)).toEqual({ synonymy: expect.closeTo(1.76, 1), ambiguity: expect.closeTo(1.41, 1) });
});

it('changes every hundredth meaning in the revised edition, and no other', () => {
  const [first, revised] = [[...generated(300)], [...generated(300, 'revised')]];
  const changed = first.filter((meaning, index) => JSON.stringify(meaning) !== JSON.stringify(revised[index]));
  expect(changed).toEqual([first[99], first[199], first[299]]);
});
