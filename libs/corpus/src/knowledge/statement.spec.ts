import { positionsFor } from './statement.js';

describe('the positions of statements', () => {
  const present = new Map(Object.entries({ a: 1, b: 2, c: 3 }));

  it('stay when others are inserted or appended', () => {
    expect(positionsFor(['x', 'a', 'y', 'b', 'c', 'z'], present)).toEqual([0.5, 1, 1.5, 2, 3, 4]);
  });

  it('change only for those that a file puts in another order', () => {
    expect(positionsFor(['a', 'c', 'b'], present)).toEqual([1, 2, 3]);
  });
});
