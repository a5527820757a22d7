import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collect, groupBy, tidy, type MeaningContent, type VarietyUid } from '#core';
import { openSource, readerFor, type VarietyNames } from '#formats';
import { VarietyDirectory } from '#registry';
import { withFolder, type Store } from './store.js';

export const SWADESH = 'panlex-swadesh/panlex_swadesh.zip';

/** Thrown by a benchmark that cannot run here. */
export class Skipped extends Error {}

/** The path of a dictionary in `../shared/data`. Those files belong to others, so they are read in place. */
export function sharedData(name: string): string {
  const path = fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
  if (!existsSync(path)) throw new Skipped(`../shared/data/${name} is absent`);
  return path;
}

const directory = new VarietyDirectory([]);
const names: VarietyNames = {
  find: (name) => directory.find(name),
  explain: (name) => directory.explain(name),
  suggest: () => undefined,
  declare: (variety) => ('uid' in variety ? variety.uid : undefined),
};

/** The denotations of each meaning of a file, which no store need ever see. */
export async function readMeanings(path: string): Promise<MeaningContent[]> {
  const source = await openSource(path, basename(path));
  try {
    const items = await collect((await readerFor(source)).read(source, { names }));
    const entries = items.filter((item) => 'denotations' in item);
    return [...groupBy(entries, (entry) => entry.key ?? entry).values()].map((parts) => ({
      identifier: parts[0].identifier,
      denotations: parts.flatMap(({ denotations }) => denotations.map((each) => ({ ...each, text: tidy(each.text) }))),
    }));
  } finally {
    await source.close();
  }
}

export function importMeanings(store: Store, approver: string, meanings: MeaningContent[]): Promise<unknown> {
  return withFolder(async (folder) => {
    const path = join(folder, `${approver}.jsonl`);
    await writeFile(path, meanings.map((meaning) => JSON.stringify(meaning)).join('\n'));
    return store.run('import', path, '--approver', approver);
  });
}

export function within(meanings: MeaningContent[], keeps: (variety: VarietyUid) => boolean): MeaningContent[] {
  return meanings
    .map((meaning) => ({ ...meaning, denotations: meaning.denotations.filter(({ variety }) => keeps(variety)) }))
    .filter(({ denotations }) => denotations.length > 1);
}

export function textsIn({ denotations }: MeaningContent, variety: VarietyUid): string[] {
  return denotations.filter((each) => each.variety === variety).map(({ text }) => text);
}

/** A meaning for each emoji, with the CLDR's search keywords for it in these locales. */
export function emojiKeywords(locales: string[]): MeaningContent[] {
  const keywords = locales.flatMap((locale) => {
    const variety = directory.find(locale);
    if (!variety) throw new Error(directory.explain(locale));
    const path = createRequire(import.meta.url).resolve(`cldr-annotations-full/annotations/${locale}/annotations.json`);
    const { annotations } = JSON.parse(readFileSync(path, 'utf8')) as {
      annotations: { annotations: Record<string, { default?: string[] }> };
    };
    return Object.entries(annotations.annotations).flatMap(([symbol, { default: texts = [] }]) =>
      texts.filter((text) => /\p{L}/u.test(text)).map((text) => ({ symbol, variety, text: tidy(text) })),
    );
  });
  return [...groupBy(keywords, ({ symbol }) => symbol).values()].map((own) => ({
    denotations: own.map(({ variety, text }) => ({ variety, text })),
  }));
}
