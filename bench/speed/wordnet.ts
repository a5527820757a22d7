import type { MeaningContent } from '#core';
import { startPostgres } from '#data-folder';
import { medians, memory, timeRatio, type Effort, type Figure } from '../figures.js';
import { withDatabase, withFolder, withStore, type Store } from '../store.js';
import { copyBaseline } from './copy-baseline.js';
import { firstImport, rebuild, refresh } from './imports.js';
import { checkAnswers, questionsAbout } from './questions.js';
import { parseWordNet, writeRevisedWordNet, writeWordNet } from './wordnet-editions.js';

const BYTES_OF_SCHEMA = `
  select sum(pg_total_relation_size(oid))::bigint as bytes from pg_class
  where relkind = 'r' and relnamespace = $1::regnamespace`;

/** WordNet 3.1: its import beside a plain COPY, then a refresh and a rebuild of that store. */
export function wordnet({ rounds, scale }: Effort): Promise<Figure[]> {
  return withFolder(async (folder) => {
    const [first, revised] = [await writeWordNet(folder, scale), await writeRevisedWordNet(folder, scale)];
    const meanings = await parseWordNet(first);
    const [questions, laterQuestions] = [questionsAbout(meanings), questionsAbout(await parseWordNet(revised))];
    const peaks: number[] = [];
    const of = await medians(rounds, async () => {
      const copy = await timeBaseline(meanings);
      const { result, peakMegabytes } = await withStore(async (store) => {
        const { seconds, assertions } = await firstImport(store, first, meanings.length);
        await checkAnswers(store, questions);
        const measures = {
          import: seconds,
          log: (await bytesOf(store, 'log')) / assertions,
          readModels: (await bytesOf(store, 'read_model')) / assertions,
          refresh: (await refresh(store, revised, meanings.length)).seconds,
          rebuild: await rebuild(store),
        };
        await checkAnswers(store, laterQuestions);
        return measures;
      });
      peaks.push(peakMegabytes);
      return { ...result, copy };
    });
    return [
      timeRatio('Import WordNet, file to queryable', of.import, 'COPY', of.copy, 1.25),
      timeRatio('Rebuild that store', of.rebuild, 'COPY', of.copy, 1),
      timeRatio('Refresh with 1% of meanings changed', of.refresh, 'first import', of.import, 0.35),
      memory('Peak memory of Node.js, WordNet', peaks),
      disk('Disk for each assertion: the log', of.log),
      disk('Disk for each assertion: the read models', of.readModels),
    ];
  });
}

function disk(work: string, bytes: number): Figure {
  return { work, measured: `${bytes.toFixed(0)} bytes`, baseline: '', value: bytes };
}

function bytesOf({ databaseUrl }: Store, schema: string): Promise<number> {
  return withDatabase(databaseUrl, async (sql) => (await sql.one<{ bytes: number }>(BYTES_OF_SCHEMA, [schema])).bytes);
}

function timeBaseline(meanings: MeaningContent[]): Promise<number> {
  return withFolder(async (folder) => {
    const postgres = await startPostgres(folder);
    return withDatabase(postgres.url, (database) => copyBaseline(database, meanings)).finally(() => postgres.stop());
  });
}
