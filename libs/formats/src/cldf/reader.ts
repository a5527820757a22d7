import { Refusal } from '#core';
import type { Reader, ReadOptions, Source } from '../reader.js';
import { readFiles, type Batches } from '../reading.js';
import { findDataset, isDataset, type Dataset } from './dataset.js';
import { Dictionary } from './dictionary.js';
import { Doculects } from './doculects.js';
import { aboutOf } from './metadata.js';
import { Tables } from './tables.js';
import { Wordlist } from './wordlist.js';

/** Cross-Linguistic Data Formats: the Wordlist and Dictionary modules. */
export const cldfReader: Reader = {
  formats: ['cldf'],
  recognizes: isDataset,
  async *read(source, options) {
    let dataset: Dataset;
    try {
      dataset = await findDataset(source);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      yield* error.problems.map((found) => ({ ...found, fatal: true }));
      return;
    }
    yield* readFiles(source, [dataset.file], () => readDataset(source, dataset, options));
  },
};

async function* readDataset(source: Source, dataset: Dataset, options: ReadOptions): Batches {
  const tables = new Tables(source, dataset, options);
  const doculects = new Doculects(tables);
  const Module = dataset.metadata['dc:conformsTo'] === 'Dictionary' ? Dictionary : Wordlist;
  yield [{ about: aboutOf(dataset.metadata) }];
  yield* doculects.load();
  yield* new Module(tables, doculects).read();
  yield [...doculects.warnings(), ...tables.leftOut()];
}
