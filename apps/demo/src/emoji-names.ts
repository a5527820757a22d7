import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { codePointName, tidy, type Denotation, type MeaningContent } from '#core';
import { VarietyDirectory } from '#registry';

const LOCALES =
  `am ar bg bn cs da de el en es fa fi fr he hi hu hy id it ja ka ko mt my nl no pl pt ro ru sv sw ta te th
                 tr uk ur vi zh`.split(/\s+/);

/** CLDR's marks for "inherited" and "no value", and the codes such as `E15-123` that stand for a name to come. */
const NOT_A_NAME = /^(?:↑↑↑|∅∅∅|E\d+(?:\.\d+)?[-–:]\d+)?$/;

type Annotations = Record<string, { tts?: string[] }>;

/** One meaning for each emoji or symbol that CLDR names, identified by its code points. */
export function* emojiNames(): Iterable<MeaningContent> {
  const directory = new VarietyDirectory([]);
  const names = new Map<string, Denotation[]>();
  for (const locale of LOCALES) {
    const variety = directory.find(locale);
    if (!variety) throw new Error(directory.explain(locale));
    for (const [symbol, { tts = [] }] of Object.entries(annotationsIn(locale))) {
      for (const text of tts.map(tidy)) {
        if (!NOT_A_NAME.test(text)) names.set(symbol, [...(names.get(symbol) ?? []), { variety, text }]);
      }
    }
  }
  for (const [symbol, denotations] of names)
    yield { identifier: [...symbol].map(codePointName).join(' '), denotations };
}

function annotationsIn(locale: string): Annotations {
  // Read rather than required, so that the files do not stay in memory while the demo's server runs.
  const path = createRequire(import.meta.url).resolve(`cldr-annotations-full/annotations/${locale}/annotations.json`);
  return (JSON.parse(readFileSync(path, 'utf8')) as { annotations: { annotations: Annotations } }).annotations
    .annotations;
}
