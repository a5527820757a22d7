import { counted, problem, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import type { TextFile } from '../text/text-file.js';
import type { TaggedWord } from './word.js';

/** The first of these that a record has is what it is called in a report. */
const NAMING = ['surface_form', 'form', 'word', 'text', 'lemma'];

/** Reads objects that stand in a list or one after another, holding one at a time. Each value is a tag, `path=value`. */
export async function* readRecords(file: TextFile): AsyncGenerator<(TaggedWord | Problem)[]> {
  yield file.warnings;
  let [depth, start, json] = [0, 0, ''];
  for await (const lines of file.lines()) {
    const batch: (TaggedWord | Problem)[] = [];
    for (const { number, text } of lines) {
      let [from, inString] = [0, false];
      for (let at = 0; at < text.length; at++) {
        const sign = text.charAt(at);
        if (depth === 0) {
          if (sign === '{') [depth, start, json, from] = [1, number, '', at];
          else if (!/[\s,[\]]/.test(sign)) throw broken('Expected a record, which starts with "{".', number);
        } else if (inString && sign === '\\') at++;
        else if (sign === '"') inString = !inString;
        else if (inString) continue;
        else if (sign === '{' || sign === '[') depth++;
        else if ((sign === '}' || sign === ']') && --depth === 0) {
          batch.push(wordOf(json + text.slice(from, at + 1), start));
        }
        if (depth > LIMITS.nesting) throw broken(`Values may be nested ${LIMITS.nesting} deep.`, number);
      }
      if (depth > 0) json += `${text.slice(from)}\n`;
      if (json.length > LIMITS.entryCharacters) {
        throw broken(`A record may have ${counted(LIMITS.entryCharacters, 'character')}.`, start);
      }
    }
    yield batch;
  }
  if (depth > 0) throw broken('This record never ends. Check that the file is whole.', start);
}

function broken(message: string, line: number) {
  return unreadable('invalid-json', message, line);
}

function wordOf(json: string, line: number): TaggedWord | Problem {
  let record: Record<string, unknown>;
  try {
    record = JSON.parse(json) as typeof record;
  } catch {
    return problem('invalid-json', 'This record is not JSON. Check its commas and quotation marks.', { line });
  }
  const text = NAMING.map((field) => record[field]).find((value) => typeof value === 'string');
  return { line, text: text ?? '', tags: flattened(record, '') };
}

function flattened(value: unknown, path: string): string[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => flattened(item, path));
  if (typeof value !== 'object') return [`${path}=${typeof value === 'string' ? value : JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([field, inner]) => flattened(inner, path ? `${path}.${field}` : field));
}
