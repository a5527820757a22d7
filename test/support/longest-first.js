import { relative } from 'node:path';
import Sequencer from '@jest/test-sequencer';

const ORDER = [
  /^test.e2e.(wordnet|texts-english|whole-product|formats|races|permissions|history|replay|texts|background)\./,
  /^test.(browser|faults)/,
  /^test/,
];

/** With no earlier run to go by, Jest starts with the largest files, and one core then waits while a long test ends. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => {
      const found = ORDER.findIndex((pattern) => pattern.test(relative(process.cwd(), path)));
      return found < 0 ? ORDER.length : found;
    };
    return super.sort(tests).sort((one, other) => rank(one) - rank(other));
  }
}
