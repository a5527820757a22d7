import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, medians, percentile, rateRatio, timeRatio, type Effort, type Figure } from '../figures.js';
import { withDatabase, withFolder, withStore } from '../store.js';
import { withBareServer } from './bare.js';
import { copyBaseline } from './copy-baseline.js';
import { generated, WORDNET_MEANINGS, writeMeanings } from './generated.js';
import { firstImport, refresh } from './imports.js';
import { CLIENTS, warmLoad } from './load.js';
import { pacedDuring } from './paced.js';
import { asking, questionsAbout } from './questions.js';
import { parseWordNet, writeRevisedWordNet, writeWordNet } from './wordnet-editions.js';

const IDLE_SECONDS = 10;

/** Lookups in WordNet after a refresh: beside a bare route, as of the first edition, and during another import. */
export function translation({ rounds, scale }: Effort): Promise<Figure[]> {
  return withFolder(async (folder) => {
    const [first, revised] = [await writeWordNet(folder, scale), await writeRevisedWordNet(folder, scale)];
    const size = Math.ceil(WORDNET_MEANINGS * scale);
    const other = await writeMeanings(join(folder, 'other.jsonl'), generated(size));

    const { result } = await withStore(async (store) => {
      const [oldMeanings, meanings] = [await parseWordNet(first), await parseWordNet(revised)];
      const { revision } = await firstImport(store, first, meanings.length);
      await refresh(store, revised, meanings.length);
      await withDatabase(store.databaseUrl, async (database) => {
        await copyBaseline(database, meanings);
        await database.run('vacuum analyze baseline.ap, baseline.lv, baseline.ex, baseline.mn, baseline.dn');
      });
      const [questions, oldQuestions] = [questionsAbout(meanings), questionsAbout(oldMeanings, revision)];

      const busy = await withBareServer(store, (bareUrl) =>
        medians(rounds, async () => {
          const bare = await warmLoad(scale, asking(bareUrl, questions));
          const now = await warmLoad(scale, asking(store.url, questions));
          const old = await warmLoad(scale, asking(store.url, oldQuestions));
          return { bareRate: bare.rate, rate: now.rate, now: median(now.latencies), old: median(old.latencies) };
        }),
      );
      const p99During = async (work: Promise<unknown>) =>
        percentile(await pacedDuring(work, asking(store.url, questions)), 0.99);
      const paced = await medians(rounds, async (round) => ({
        idle: await p99During(sleep(IDLE_SECONDS * scale * 1000)),
        importing: await p99During(firstImport(store, other, size, `other-${round}`)),
      }));
      return { ...busy, ...paced };
    });
    return [
      rateRatio(`Translation over HTTP, ${CLIENTS} clients`, result.rate, 'bare route', result.bareRate, 0.6),
      timeRatio('The same as of an old revision: median latency', result.old, 'current', result.now, 1.5),
      timeRatio('Lookups during a large import: p99', result.importing, 'idle', result.idle, 5),
    ];
  });
}
