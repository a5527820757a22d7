import { rank } from './ranking.js';
import { arithmeticScore, geometricScore } from './score.js';

const spring = { variety: 'eng-000', text: 'spring' };
const springtime = { variety: 'eng-000', text: 'springtime' };
const primavera = { variety: 'spa-000', text: 'primavera' };

const hop = (group, quality = 5, more = {}) => ({ group, quality, ambiguity: 1, wordClasses: [], ...more });
const route = (pivot, first = hop(1), second = hop(2)) => ({ pivot, first, second });
const weightOf = (...routes) => rank(routes).weight;

describe('PanLex’s scores', () => {
  it('gives 10 and 18 for its worked example', () => {
    const routes = [route(spring, hop(1, 4), hop(2, 9)), route(primavera, hop(1, 4), hop(3, 5))];
    expect([geometricScore(routes), arithmeticScore(routes)]).toEqual([10, 18]);
  });

  it('rounds once, at the end', () => {
    const routes = [spring, primavera].map((pivot) => route(pivot, hop(1, 4), hop(2, 5)));
    expect(geometricScore(routes)).toBe(9);
  });

  it('hears a group once, at its best quality', () => {
    const routes = [route(spring, hop(1, 1), hop(2, 4)), route(spring, hop(1, 9), hop(2, 4))];
    expect([geometricScore(routes), arithmeticScore(routes)]).toEqual([6, 13]);
  });
});

describe('the weight', () => {
  it('counts a pivot of another language in full, and a synonym by half', () => {
    expect(weightOf(route(spring))).toBe(5);
    expect(weightOf(route(spring), route(primavera))).toBe(10);
    expect(weightOf(route(spring), route(springtime))).toBe(7.5);
    expect(weightOf(route(spring), route({ variety: 'eng-001', text: 'spring' }))).toBe(7.5);
  });

  it('never lets the dictionaries that repeat one pivot outweigh two independent ones', () => {
    const repeated = [2, 3, 4, 5, 6].map((group) => route(spring, hop(1), hop(group)));
    expect(weightOf(...repeated)).toBeGreaterThan(weightOf(route(spring)));
    expect(weightOf(...repeated)).toBeLessThan(weightOf(route(spring), route(primavera)));
  });

  it('divides by the ambiguity of the pivot, on the hop where that is greater', () => {
    expect(weightOf(route(spring, hop(1, 5, { ambiguity: 2 }), hop(2, 5, { ambiguity: 4 })))).toBe(1.25);
  });

  it('puts agreement of word class above silence, and silence above disagreement', () => {
    const against = (...wordClasses) =>
      weightOf(route(spring, hop(1, 5, { wordClasses: ['noun'] }), hop(2, 5, { wordClasses })));
    expect([against('verb', 'noun'), against(), against('verb')]).toEqual([10, 5, 1.25]);
  });

  it('discounts the weaker of two synonyms, in whichever order they come', () => {
    const routes = [route(spring, hop(1, 5, { ambiguity: 5 })), route(springtime)];
    for (const given of [routes, routes.toReversed()]) {
      expect(rank(given).pivots).toMatchObject([
        { pivot: springtime, weight: 5 },
        { pivot: spring, weight: 0.5 },
      ]);
    }
  });
});
