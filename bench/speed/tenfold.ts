import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { medians, memory, percentile, timeRatio, type Effort, type Figure } from '../figures.js';
import { serve, withFolder, withStore, type Store } from '../store.js';
import { generated, WORDNET_MEANINGS, writeMeanings } from './generated.js';
import { APPROVER, firstImport, rebuild, refresh } from './imports.js';
import { warmLoad, type Call } from './load.js';
import { asking, checkAnswers, questionsAbout } from './questions.js';
import { parseWordNet, writeWordNet } from './wordnet-editions.js';

/** A generated source of ten times WordNet's size: the time of its import, lookups in it, and the memory of each task. */
export function tenfold({ rounds, scale }: Effort): Promise<Figure[]> {
  return withFolder(async (files) => {
    const tenth = Math.ceil(WORDNET_MEANINGS * scale);
    const size = 10 * tenth;
    const wordnet = await writeWordNet(files, scale);
    const synsets = (await parseWordNet(wordnet)).length;
    const small = await writeMeanings(join(files, 'small.jsonl'), generated(tenth));
    const large = await writeMeanings(join(files, 'large.jsonl'), generated(size));
    const revised = await writeMeanings(join(files, 'revised.jsonl'), generated(size, 'revised'));
    const [smallQuestions, questions] = [questionsAbout(generated(tenth)), questionsAbout(generated(size))];
    const p99 = async ({ url }: Store, asked: Call[]) =>
      percentile((await warmLoad(scale, asking(url, asked))).latencies, 0.99);

    const peaks = new Map<string, number[]>();
    let assertions = 0;
    const of = await medians(rounds, async () => {
      const { result: base } = await withStore((store) => firstImport(store, wordnet, synsets));
      const smallP99 = await withFolder(async (folder) => {
        await serve(folder, (store) => firstImport(store, small, tenth));
        return (await serve(folder, (store) => p99(store, smallQuestions))).result;
      });
      return withFolder(async (folder) => {
        // A process knows only its highest peak, so each task gets a server of its own.
        const task = async <T>(name: string, work: (store: Store) => Promise<T>) => {
          console.error(`Tenfold: ${name}`);
          const { result, peakMegabytes } = await serve(folder, work);
          peaks.set(name, [...(peaks.get(name) ?? []), peakMegabytes]);
          return result;
        };
        const imported = await task('import', (store) => firstImport(store, large, size));
        assertions = imported.assertions;
        const { result: largeP99 } = await serve(folder, (store) => p99(store, questions));
        await task('refresh', (store) => refresh(store, revised, size));
        await task('rebuild', async (store) => {
          await rebuild(store);
          await checkAnswers(store, questions.map(asOf(imported.revision)));
        });
        await task('export', (store) => exportAll(store, join(folder, 'export.jsonl'), size));
        await task('backup', (store) => backUp(store, join(folder, 'store.backup'), assertions));
        return { wordnet: base.seconds, import: imported.seconds, smallP99, largeP99 };
      });
    });
    return [
      timeRatio(`Import ${assertions.toLocaleString('en')} generated assertions`, of.import, 'WordNet', of.wordnet, 12),
      timeRatio('Translation in that store: p99', of.largeP99, 'a tenth of it', of.smallP99, 2),
      ...[...peaks].map(([name, megabytes]) => memory(`Peak memory of Node.js there: ${name}`, megabytes)),
    ];
  });
}

function asOf(revision: number): (call: Call) => Call {
  return (call) => ({ ...call, path: `${call.path}&asOf=${revision}` });
}

async function exportAll(store: Store, path: string, meanings: number): Promise<void> {
  await store.run('export', '--approver', APPROVER, '--format', 'jsonl', '--output', path);
  let lines = 0;
  for await (const chunk of createReadStream(path, 'latin1') as AsyncIterable<string>)
    lines += chunk.split('\n').length - 1;
  assert.equal(lines, meanings);
}

async function backUp(store: Store, path: string, assertions: number): Promise<void> {
  await store.run('backup', path);
  assert((await stat(path)).size > assertions, 'The backup is too small to hold the store');
}
