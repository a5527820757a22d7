import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { counted, tidy } from '#core';
import type { AnalyzedWords } from '#paradigms';
import { sharedData, Skipped } from './dictionaries.js';
import { median, timed, timeRatio, type Effort, type Figure } from './figures.js';
import { withFolder, withStore, type Store } from './store.js';

const VARIETY = 'ron-000';

/** Every distinct form of UniMorph's Romanian, analysed in one batch, beside Hunspell stemming the same words. */
export async function analysis({ rounds }: Effort): Promise<Figure[]> {
  const table = sharedData('unimorph/ron.tsv');
  hunspell(['carte']);
  const forms = (await readFile(table, 'utf8')).split('\n').map((row) => tidy(row.split('\t')[1] ?? ''));
  const words = [...new Set(forms.filter(Boolean))];

  const { result: turns } = await withStore(async (store) => {
    await store.run('paradigm', 'learn', table, '--variety', VARIETY, '--approver', 'unimorph');
    return withFolder(async (folder) => {
      const file = join(folder, 'words.txt');
      await writeFile(file, words.join('\n'));
      const turns = [];
      // They take turns, so that whatever else the machine does falls on each. The first turn warms the server up.
      for (let round = 0; round <= rounds; round++) {
        turns.push({
          request: await timed(() => analyze(store, words)),
          command: await timed(() => store.run('paradigm', 'analyze', '--file', file, '--variety', VARIETY)),
          baseline: await timed(() => Promise.resolve(hunspell(words))),
        });
      }
      return turns;
    });
  });
  for (const { request } of turns) {
    const { items } = JSON.parse(Buffer.from(request.result).toString()) as AnalyzedWords;
    assert.equal(items.filter(({ word, analyses }) => analyses[0]?.form === word).length, words.length);
  }
  const seconds = (way: keyof (typeof turns)[number]) => median(turns.slice(1).map((turn) => turn[way].seconds));
  const [work, baseline] = [`Analyse ${counted(words.length, 'Romanian form')} in one request`, seconds('baseline')];
  return [
    timeRatio(work, seconds('request'), 'hunspell -s', baseline, 1),
    timeRatio('The same as a server’s first analysis', turns[0]?.request.seconds ?? NaN, 'hunspell -s', baseline),
    timeRatio(
      'The same from a file, with the start of the command and the parsing of its JSON',
      seconds('command'),
      'hunspell -s',
      baseline,
    ),
  ];
}

/** Timed until the last byte of the answer has come, as Hunspell is. */
async function analyze({ url }: Store, words: string[]): Promise<ArrayBuffer> {
  const response = await fetch(`${url}/api/v1/analyses?variety=${VARIETY}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ words }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.arrayBuffer();
}

function hunspell(words: string[]): Buffer {
  const { status, stdout } = spawnSync('hunspell', ['-d', 'ro_RO', '-i', 'UTF-8', '-s'], {
    input: words.join('\n'),
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Skipped('hunspell or its dictionary ro_RO is absent (Debian: hunspell, hunspell-ro)');
  return stdout;
}
