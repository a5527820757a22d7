import assert from 'node:assert/strict';
import { emojiNames } from '../apps/demo/src/emoji-names.js';
import { importMeanings, readMeanings, sharedData, SWADESH, textsIn } from './dictionaries.js';
import { median, timed, timeRatio, type Effort, type Figure } from './figures.js';
import { translate, withStore, type Store } from './store.js';

const [FROM, TO] = ['eng-000', 'ron-000'];
const REPEATS_PER_ROUND = 7;
const MOST_TIMES_DIRECT = 20;

interface Timing {
  text: string;
  direct: number;
  inferred: number;
  infers: boolean;
}

/** Distance 2 beside distance 1, for the Swadesh words: each has meanings with thousands of denotations. */
export async function lookups({ rounds }: Effort): Promise<Figure[]> {
  const archive = sharedData(SWADESH);
  const demo = [...emojiNames()];
  const words = new Set((await readMeanings(archive)).flatMap((meaning) => textsIn(meaning, FROM)));
  const inDemo = new Set(demo.flatMap((meaning) => textsIn(meaning, FROM)));
  const { result: all } = await withStore(async (store) => {
    await store.run('import', archive, '--approver', 'swadesh');
    await importMeanings(store, 'cldr-emoji', demo);
    const timings: Timing[] = [];
    for (const text of words) timings.push(await time(store, text, rounds * REPEATS_PER_ROUND));
    return timings;
  });
  const inferring = all.filter(({ infers }) => infers);
  const inBoth = inferring.filter(({ text }) => inDemo.has(text));
  const slowest = all.toSorted((a, b) => b.inferred / b.direct - a.inferred / a.direct).slice(0, 1);
  const named = all.filter(({ text }) => text === 'dog' || text === 'water');
  const describe = ({ text, infers }: Timing) => `“${text}”${infers ? '' : ', which has no inferred result'}`;
  return [
    ratio(`Distance 2: the ${inferring.length} words that have inferred results`, inferring, MOST_TIMES_DIRECT),
    ratio(`Of those, the ${inBoth.length} in both sources`, inBoth, MOST_TIMES_DIRECT),
    ...named.map((each) => ratio(`Distance 2: ${describe(each)}`, [each], MOST_TIMES_DIRECT)),
    ...slowest.map((each) => ratio(`The highest ratio of all ${all.length} words: ${describe(each)}`, [each])),
  ];
}

/** The two distances take turns, so that whatever else the machine does falls on both. The first turn only warms up. */
async function time(store: Store, text: string, repeats: number): Promise<Timing> {
  const lookUp = (distance: string) => timed(() => translate(store, { text, from: FROM, to: TO, distance }));
  const turns = [];
  for (let turn = 0; turn <= repeats; turn++) turns.push({ direct: await lookUp('1'), inferred: await lookUp('2') });
  return {
    text,
    direct: median(turns.slice(1).map(({ direct }) => direct.seconds)),
    inferred: median(turns.slice(1).map(({ inferred }) => inferred.seconds)),
    infers: turns.some(({ inferred }) => inferred.result.length > 0),
  };
}

function ratio(work: string, timings: Timing[], atMost?: number): Figure {
  assert(timings.length > 0, `Nothing to measure for: ${work}`);
  const of = (distance: 'direct' | 'inferred') => median(timings.map((timing) => timing[distance]));
  return timeRatio(work, of('inferred'), 'direct', of('direct'), atMost);
}
