import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { collect, type MeaningContent } from '#core';
import { startPostgres } from '#data-folder';
import { Database } from '#database';
import { readerFor } from '#formats';
import type { Tally } from '#lexicon';
import { copyBaseline } from './copy-baseline.js';
import { median, timed, timeRatio, type Effort, type Figure } from '../figures.js';
import { withFolder, withStore } from '../store.js';
import { reviseWordNet, WORDNET } from './wordnet-editions.js';

type Measure = 'baseline' | 'import' | 'refresh' | 'rebuild' | 'peakMegabytes';

/** WordNet 3.1: its import beside a plain COPY, then a refresh and a rebuild of that store. */
export function wordnet({ rounds }: Effort): Promise<Figure[]> {
  return withFolder(async (revised) => {
    const meanings = await parse(WORDNET);
    const changed = await reviseWordNet(revised);
    const runs: Record<Measure, number>[] = [];
    for (let round = 1; round <= rounds; round++) {
      console.error(`WordNet, round ${round} of ${rounds}`);
      const baseline = await timeBaseline(meanings);
      const { result, peakMegabytes } = await withStore(async (store) => {
        const first = await timed(() => store.run<Tally>('import', WORDNET, '--approver', 'wordnet'));
        assert.equal(first.result.asserted.meanings, meanings.length);
        const synonyms = await store.run<{ text: string }[]>('translate', 'dog', '--from', 'eng');
        assert(synonyms.some(({ text }) => text === 'domestic dog'));
        const refresh = await timed(() => store.run<Tally>('import', revised, '--approver', 'wordnet'));
        assert.deepEqual([refresh.result.asserted.definitions, refresh.result.asserted.meanings], [changed, 0]);
        const rebuild = await timed(() => store.run('rebuild'));
        return { import: first.seconds, refresh: refresh.seconds, rebuild: rebuild.seconds };
      });
      runs.push({ ...result, baseline, peakMegabytes });
    }
    const of = (measure: Measure) => median(runs.map((run) => run[measure]));
    const peak = Math.max(...runs.map(({ peakMegabytes }) => peakMegabytes));
    return [
      timeRatio('Import WordNet, file to queryable', of('import'), 'COPY', of('baseline'), 2),
      timeRatio('Refresh with 1% of meanings changed', of('refresh'), 'first import', of('import'), 0.5),
      timeRatio('Rebuild that store', of('rebuild'), 'COPY', of('baseline')),
      { work: 'Peak memory of Node.js', measured: `${peak.toFixed(0)} MB`, baseline: '', value: peak, atMost: 512 },
    ];
  });
}

async function parse(folder: string): Promise<MeaningContent[]> {
  const files = (await readdir(folder)).map((path) => ({
    path,
    open: () => Promise.resolve(createReadStream(join(folder, path))),
  }));
  const source = { name: 'dict', files };
  const names = { find: () => undefined, explain: String, suggest: () => undefined, declare: () => undefined }; // WordNet names no language.
  const items = await collect((await readerFor(source)).read(source, { names }));
  return items.filter((item) => 'denotations' in item);
}

function timeBaseline(meanings: MeaningContent[]): Promise<number> {
  return withFolder(async (folder) => {
    const postgres = await startPostgres(folder);
    try {
      const database = await Database.connect({ url: postgres.url });
      return await copyBaseline(database, meanings).finally(() => database.close());
    } finally {
      await postgres.stop();
    }
  });
}
