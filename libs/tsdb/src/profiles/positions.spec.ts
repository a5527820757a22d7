import { MAX_POSITION_LENGTH, positionsFor } from './positions.js';

const upTo = (length) => Array.from({ length }, (_, index) => index);
const placed = (rows, old = { rows: [], positions: [] }) => ({ rows, positions: positionsFor(rows, old) });

function events(old, rows) {
  const { positions } = placed(rows, old);
  expect(positions).toEqual([...new Set(positions)].sort());
  expect(positions).toHaveLength(rows.length);
  const [before, after] = [old, { rows, positions }].map(
    (table) => new Map(table.positions.map((position, index) => [position, table.rows[index]])),
  );
  return [...new Set([...old.positions, ...positions])].filter((key) => before.get(key) !== after.get(key)).length;
}

it.each([
  ['nothing', [1, 2, 3], [1, 2, 3], 0],
  ['a row at the top', [1, 2, 3], [0, 1, 2, 3], 1],
  ['an edit', [1, 2, 3], [1, 9, 3], 1],
  ['a move', [1, 2, 3, 4], [2, 3, 4, 1], 2],
  ['one more of a repeated row', [7, 7, 1, 7, 7], [7, 7, 7, 1, 7, 7], 1],
  ['both ends of repeated rows', [1, 7, 8, 7, 8, 7, 2], [8, 7, 8, 7], 3],
  ['everything', [1, 2], [], 2],
])('records only the difference for %s', (_, before, after, expected) => {
  expect(events(placed(before), after)).toBe(expected);
});

it('keeps the other rows in place when thousands are inserted, and bounds the cost of a reversal', () => {
  const old = placed(upTo(9000));
  const interleaved = old.rows.flatMap((row) => (row % 3 === 0 ? [-row - 1, row] : row));
  expect(events(old, interleaved)).toBe(3000);
  expect(events(old, old.rows.toReversed())).toBeLessThan(18_000);
});

it('numbers a table afresh before its positions grow too long', () => {
  const crowded = { rows: [1, 2], positions: ['a0', `a0${'0'.repeat(MAX_POSITION_LENGTH - 3)}1`] };
  expect(positionsFor([1, 3, 2], crowded)).toEqual(['a0', 'a1', 'a2']);
});
