import { z } from 'zod';
import { problem, quoted, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import type { Line } from '../text/lines.js';

const text = z.string().nullish();
const texts = z.array(z.string()).nullish();
const index = z.union([z.string(), z.number()]).nullish();
const labelled = { tags: texts, raw_tags: texts };

const Translation = z.looseObject({
  ...labelled,
  word: text,
  lang: text,
  lang_code: text,
  code: text,
  sense: text,
  sense_index: index,
  roman: text,
  alt: text,
  note: text,
});

const Sense = z.looseObject({
  ...labelled,
  id: text,
  senseid: texts,
  sense_index: index,
  glosses: texts,
  raw_glosses: texts,
  topics: texts,
  examples: z.array(z.looseObject({ text })).nullish(),
  translations: z.array(Translation).nullish(),
});

/** One word as one part of speech. Editions add fields as they please, so unknown ones are let through and counted. */
const WordRecord = z.looseObject({
  ...labelled,
  word: z.string(),
  lang: text,
  lang_code: text,
  pos: text,
  sounds: z.array(z.looseObject({ ipa: text })).nullish(),
  senses: z.array(Sense).max(LIMITS.entrySenses).nullish(),
  translations: z.array(Translation).nullish(),
});

export type Translation = z.infer<typeof Translation>;
export type Sense = z.infer<typeof Sense>;
export type WordRecord = z.infer<typeof WordRecord>;

const FIELDS_READ = {
  entry: WordRecord.shape,
  sense: { ...Sense.shape, alt_of: true },
  translation: Translation.shape,
};

export function unreadFields(kind: keyof typeof FIELDS_READ, fields: object): string[] {
  return Object.keys(fields).filter((name) => !Object.hasOwn(FIELDS_READ[kind], name));
}

export function parseRecord({ number: line, text: json }: Line): { record: WordRecord } | Problem | 'redirect' {
  if (isTooDeep(json)) {
    const message = `This line nests more than ${LIMITS.nesting} levels deep, which no Wiktionary entry does. Remove it.`;
    return problem('nested-too-deep', message, { line });
  }
  let value: unknown;
  try {
    value = JSON.parse(json.trim());
  } catch {
    return problem('invalid-json', `${quoted(json)} is not JSON. Each line must be one whole object.`, { line });
  }
  if (typeof value === 'object' && value !== null && 'redirect' in value) return 'redirect';
  const parsed = WordRecord.safeParse(value);
  if (parsed.success) return { record: parsed.data };
  const [fault] = parsed.error.issues;
  const place = z.core.toDotPath(fault?.path ?? []) || 'The line';
  const message = `${place}: ${fault?.message ?? ''}. Each line must be an entry as Wiktextract writes it.`;
  return problem('invalid-entry', message, { line });
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) return true;
  }
  return false;
}
