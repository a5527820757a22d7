import {
  chiSquareTail,
  jensenShannonDistance,
  logLikelihood,
  movingTypeTokenRatio,
  testHomogeneity,
} from './statistics.js';

describe('log-likelihood', () => {
  it('is G² over the four cells', () => {
    // Both rows expect 20 and 80.
    const byHand = 2 * (30 * Math.log(1.5) + 10 * Math.log(0.5) + 70 * Math.log(7 / 8) + 90 * Math.log(9 / 8));
    expect(logLikelihood({ count: 30, size: 100 }, { count: 10, size: 100 })).toBeCloseTo(byHand, 10);
  });

  it('is zero for equal rates, and finite for an empty cell', () => {
    expect(logLikelihood({ count: 3, size: 100 }, { count: 30, size: 1000 })).toBeCloseTo(0, 10);
    expect(logLikelihood({ count: 5, size: 5 }, { count: 0, size: 5 })).toBeCloseTo(20 * Math.LN2, 10);
  });
});

describe('the moving type–token ratio', () => {
  it('is the mean over every window', () => {
    // a rose is | rose is a | is a rose | a rose rose
    expect(movingTypeTokenRatio('a rose is a rose rose'.split(' '), 3)).toBeCloseTo(11 / 12, 10);
  });

  it('does not fall as a text grows', () => {
    const verse = (times) => Array(times).fill(['to', 'be', 'or', 'not']).flat();
    expect([5, 500].map((times) => movingTypeTokenRatio(verse(times), 10))).toEqual([0.4, 0.4]);
  });

  it('is null for a text shorter than its window', () => {
    expect(movingTypeTokenRatio(['alone'], 2)).toBeNull();
  });
});

describe('the Jensen–Shannon distance', () => {
  it('runs from 0 to 1, whatever the sizes', () => {
    expect(jensenShannonDistance([1, 3], [10, 30])).toBe(0);
    expect(jensenShannonDistance([4, 0], [0, 9])).toBeCloseTo(1, 10);
  });

  it('is the root of the entropy that mixing adds', () => {
    // The mixture (¾, ¼) has 0.811278 bits, and its parts have 0 and 1.
    expect(jensenShannonDistance([2, 0], [1, 1])).toBeCloseTo(Math.sqrt(0.811278 - 0.5), 5);
  });
});

describe('the tail of χ²', () => {
  it.each([
    [0.455, 1, 0.5],
    [3.841, 1, 0.05],
    [10.828, 1, 0.001],
    [5.991, 2, 0.05],
    [11.345, 3, 0.01],
    [18.307, 10, 0.05],
    [37.652, 25, 0.05],
    [135.807, 100, 0.01],
    [1999.333, 2000, 0.5],
  ])('agrees with the printed tables at %d with %d degrees of freedom', (chiSquare, degrees, chance) => {
    expect(chiSquareTail(chiSquare, degrees) / chance).toBeCloseTo(1, 2);
  });
});

describe('the test of homogeneity', () => {
  const table = (...rows) => testHomogeneity(rows);

  it('is Pearson’s', () => {
    // Expected: 20, 20, 60 in each row. With two degrees of freedom the tail is exp(-χ²/2).
    expect(table([30, 10, 60], [10, 30, 60])).toEqual({
      chiSquare: 20,
      degreesOfFreedom: 2,
      pValue: expect.closeTo(Math.exp(-10), 12),
    });
  });

  it('pools the columns that are too rare to test', () => {
    expect(table([4, 0, 3, 1, 42], [0, 3, 0, 1, 46])).toEqual(table([8, 42], [4, 46]));
  });

  it('gives no verdict on too little', () => {
    expect(table([2, 1], [1, 3])).toBeNull();
    expect(table([20, 30], [0, 0])).toBeNull();
  });
});
