import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Inflected, LearnResult } from '#paradigms';
import { sharedData } from './dictionaries.js';
import { median, timed, type Effort, type Figure } from './figures.js';
import { withFolder, withStore } from './store.js';

/** What the official baseline of CoNLL–SIGMORPHON 2017, task 1, scores on the dev files, in percent. */
const BASELINES = {
  romanian: { variety: 'ron', low: 44.1, medium: 70.2, high: 80.3 },
  english: { variety: 'eng', low: 76.2, medium: 90.2, high: 95.0 },
  german: { variety: 'deu', low: 52.7, medium: 71.5, high: 81.5 },
  turkish: { variety: 'tur', low: 14.3, medium: 33.1, high: 73.1 },
  arabic: { variety: 'arb', low: 21.4, medium: 40.8, high: 47.7 },
};

const SIZES = ['low', 'medium', 'high'] as const;

/** Accuracy is the same in every round; only the time of `paradigm inflect` is a median. */
export async function inflection({ rounds }: Effort): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [language, { variety, ...baselines }] of Object.entries(BASELINES)) {
    for (const size of SIZES) {
      const files = { train: `${language}-train-${size}`, dev: `${language}-dev` };
      const { percent, models, seconds } = await measure(files, variety, rounds);
      figures.push({
        work: `Inflect ${files.dev} after learning ${files.train}`,
        measured: `${percent.toFixed(1)}%; ${models} models, ${seconds.toFixed(1)} s`,
        baseline: `Official baseline: ${baselines[size].toFixed(1)}%`,
        value: percent - baselines[size],
        atLeast: 0,
      });
    }
  }
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  const baseline = mean(Object.values(BASELINES).flatMap((scores) => SIZES.map((size) => scores[size])));
  const lead = mean(figures.map(({ value }) => value));
  const average = {
    work: 'Inflection, on average',
    measured: `${(baseline + lead).toFixed(1)}%`,
    baseline: `Official baseline: ${baseline.toFixed(1)}%`,
  };
  return [...figures, { ...average, value: lead, atLeast: 4 }];
}

/** Each training file gets a store of its own, which is never sent the answers. */
async function measure(files: { train: string; dev: string }, variety: string, rounds: number) {
  const train = sharedData(`sigmorphon2017/${files.train}`);
  const dev = await readFile(sharedData(`sigmorphon2017/${files.dev}`), 'utf8');
  const rows = dev.split('\n').flatMap((line) => (line ? [line.split('\t')] : []));
  return withFolder(async (folder) => {
    const questions = join(folder, 'questions.tsv');
    await writeFile(questions, rows.map(([lemma = '', , tags = '']) => `${lemma}\t${tags}\n`).join(''));
    const { result } = await withStore(async (store) => {
      const learn = ['paradigm', 'learn', train, '--variety', variety, '--approver', 'sigmorphon'];
      const { models } = await store.run<LearnResult>(...learn);
      const runs = [];
      for (let round = 0; round < rounds; round++) {
        runs.push(await timed(() => store.run<Inflected[]>('paradigm', 'inflect', questions, '--variety', variety)));
      }
      const answers = runs[0]?.result ?? [];
      const right = rows.filter(([, form], at) => answers[at]?.form === form).length;
      return { percent: (100 * right) / rows.length, models, seconds: median(runs.map(({ seconds }) => seconds)) };
    });
    return result;
  });
}
