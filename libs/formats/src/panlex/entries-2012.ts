import { quoted, type Denotation, type VarietyUid } from '#core';
import type { Entry } from '../reader.js';
import { WORD_CLASS_CODES, wordClassOf } from '../word-classes.js';
import type { Cursor } from './cursor.js';

export function parseSimpleText(cursor: Cursor, implied: VarietyUid[]): Entry {
  const entry: Entry = { line: cursor.line, denotations: [] };
  while (cursor.upcoming !== undefined) addExpression(entry, cursor, implied);
  return entry;
}

export function parseFullText(cursor: Cursor, implied: VarietyUid[]): Entry {
  const entry: Entry = { line: cursor.line, denotations: [] };
  while (cursor.upcoming !== undefined) {
    const keyword = cursor.take('a keyword');
    switch (keyword) {
      case 'mi':
        if (entry.identifier !== undefined) {
          throw cursor.fault('A meaning has one "mi" at most. Put an empty line before each meaning.');
        }
        entry.identifier = cursor.take('an identifier');
        break;
      case 'dm':
        (entry.domains ??= []).push(cursor.varietyText());
        break;
      case 'df':
        (entry.definitions ??= []).push(cursor.varietyText());
        break;
      case 'ex':
        addExpression(entry, cursor, implied);
        break;
      case 'wc':
        addWordClass(latestExpression(entry, cursor), cursor);
        break;
      case 'md':
        (latestExpression(entry, cursor).metadata ??= []).push({
          variable: cursor.take('a variable'),
          value: cursor.take('a value'),
        });
        break;
      default:
        throw cursor.unknownKeyword(keyword, 'mi, dm, df, ex, wc or md');
    }
  }
  return entry;
}

function addExpression({ denotations }: Entry, cursor: Cursor, [first, later]: VarietyUid[]): void {
  denotations.push(cursor.varietyText(denotations.length === 0 ? first : later));
}

function addWordClass(denotation: Denotation, cursor: Cursor): void {
  const code = cursor.take('a word class');
  const wordClass = wordClassOf(code);
  if (!wordClass) throw cursor.fault(`${quoted(code)} is no word class. Use one of ${WORD_CLASS_CODES.join(', ')}.`);
  (denotation.wordClasses ??= []).push(wordClass);
}

function latestExpression({ denotations }: Entry, cursor: Cursor): Denotation {
  const latest = denotations.at(-1);
  if (latest) return latest;
  throw cursor.fault('This line describes an expression, but no "ex" comes before it. Move it below one.');
}
