import { z } from 'zod';
import { problem, quoted, withFeatures, type Problem } from '#core';
import type { Entry, Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, unusedVarieties, type Batches } from '../reading.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText } from '../text/text-file.js';
import { WORD_CLASS_CODES } from '../word-classes.js';

const FILE_NAME = /\.(jsonl|ndjson)$/i;
const FIRST_FIELD = /^\{\s*"(identifier|denotations|definitions|domains)"\s*:/;
const FAULTS_SHOWN = 10;

const varietyText = z.strictObject({
  variety: z.string().regex(/^[a-z]{3}-\d{3}$/, 'expected the UID of a variety, such as ron-000'),
  text: z.string(),
});

// Strict, so that a misspelt field is an error and not a silent loss.
const meaning = z.strictObject({
  identifier: z.string().optional(),
  denotations: z.array(
    varietyText.extend({
      wordClasses: z.array(z.enum(WORD_CLASS_CODES)).optional(),
      metadata: z.array(z.strictObject({ variable: z.string(), value: z.string() })).optional(),
      features: z.union([z.string(), z.array(z.string())]).optional(),
    }),
  ),
  definitions: z.array(varietyText).optional(),
  domains: z.array(varietyText).optional(),
});

/** Lexledger's own lossless form: one meaning a line. */
export const jsonlReader: Reader = {
  formats: ['jsonl'],
  async recognizes(source) {
    const file = soleFile(source, FILE_NAME);
    return file !== undefined && (FILE_NAME.test(file.path) || FIRST_FIELD.test(await firstLine(file)));
  },
  read: (source, options) => readSoleFile(source, FILE_NAME, (file) => readMeanings(file, options)),
};

async function* readMeanings(file: SourceFile, options: ReadOptions): Batches {
  const text = await openText(file, options.encoding);
  yield [...text.warnings, ...unusedVarieties(options)];
  for await (const lines of text.lines()) yield lines.flatMap(parseMeaning);
}

function parseMeaning({ number: line, text }: Line): (Entry | Problem)[] {
  const json = text.trim();
  if (json === '') return [];
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    return [problem('invalid-json', `${quoted(json)} is not JSON. Each line must be one whole object.`, { line })];
  }
  const parsed = meaning.safeParse(value);
  // An approver may hold two meanings that are alike, and a key of its own keeps each.
  if (parsed.success)
    return [{ ...parsed.data, denotations: parsed.data.denotations.map(withFeatures), line, key: `line ${line}` }];
  return parsed.error.issues
    .slice(0, FAULTS_SHOWN)
    .map((fault) => problem('invalid-meaning', explain(fault), { line }));
}

function explain(fault: z.core.$ZodIssue): string {
  const place = fault.path.length > 0 ? z.core.toDotPath(fault.path) : 'The meaning';
  if (fault.code !== 'unrecognized_keys') return `${place}: ${fault.message.replace(/^Invalid \w+: /, '')}.`;
  const fields = fault.keys.slice(0, FAULTS_SHOWN).map(quoted).join(', ');
  return `${place} cannot have ${fields}. Check the spelling against an exported jsonl file.`;
}
