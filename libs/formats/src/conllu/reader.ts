import { counted, problem, quoted, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import type { Line } from '../text/lines.js';
import type { TextFile } from '../text/text-file.js';
import { FIELDS, type ConlluSentence, type ConlluToken } from './sentence.js';

const ID = /^(?:0|[1-9]\d*)(?:([-.])[1-9]\d*)?$/;

/**
 * Reads sentences a batch at a time. One that has an error is left out, and its problem stands in its place. A file
 * that cannot be read on is refused.
 */
export async function* readConllu(text: TextFile): AsyncGenerator<(ConlluSentence | Problem)[]> {
  yield text.warnings;
  let block: Line[] = [];
  let characters = 0;
  for await (const lines of text.lines()) {
    const batch: (ConlluSentence | Problem)[] = [];
    for (const line of lines) {
      if (line.text.trim() !== '') {
        block.push(line);
        characters += line.text.length;
        if (characters > LIMITS.entryCharacters || block.length > LIMITS.sentenceLines) throw tooLong(block);
      } else if (block.length > 0) {
        batch.push(sentenceOf(block));
        [block, characters] = [[], 0];
      }
    }
    yield batch;
  }
  if (block.length > 0) yield [sentenceOf(block)];
}

function tooLong([first]: Line[]) {
  const most = `${counted(LIMITS.sentenceLines, 'line')} and ${counted(LIMITS.entryCharacters, 'character')}`;
  return unreadable('sentence-too-long', `A sentence may have ${most}. End each with a blank line.`, first?.number);
}

function sentenceOf(block: Line[]): ConlluSentence | Problem {
  const sentence: ConlluSentence = { line: block[0]?.number ?? 1, comments: [], tokens: [] };
  for (const { number: line, text } of block) {
    if (!text.startsWith('#')) {
      const token = tokenOf(text, line);
      if ('code' in token) return token;
      sentence.tokens.push(token);
    } else if (sentence.tokens.length === 0) sentence.comments.push(text.slice(1));
    else return invalid('A comment stands among the words. Move it up, or put a blank line before it.', line);
  }
  return checkNumbering(sentence) ?? sentence;
}

function tokenOf(text: string, line: number): ConlluToken | Problem {
  const cells = text.trim().split('\t');
  if (cells.length !== FIELDS.length) {
    return invalid(`This line has ${counted(cells.length, 'field')}. Give ten, with a tab between them.`, line);
  }
  const fields = cells.map((cell) => cell.trim() || cell);
  const missing = FIELDS[fields.indexOf('')];
  if (missing) return invalid(`${missing.toUpperCase()} is empty. Write _ where there is no value.`, line);
  const [id = '', form = '', lemma = '', upos = '', xpos = '', feats = '', head = '', ...rest] = fields;
  const [deprel = '', deps = '', misc = ''] = rest;
  const match = ID.exec(id);
  if (!match) return invalid(`${quoted(id)} is not an ID. Write a number, a range such as 1-2, or 1.1.`, line);
  const kind = match[1] === '-' ? 'range' : match[1] === '.' ? 'empty' : 'word';
  return { kind, line, id, form, lemma, upos, xpos, feats, head, deprel, deps, misc };
}

function checkNumbering({ line: start, tokens }: ConlluSentence): Problem | undefined {
  const total = tokens.filter(({ kind }) => kind === 'word').length;
  if (total === 0) return invalid('This sentence has no words. Remove it, or the blank line after it.', start);
  let [words, empties, covered] = [0, 0, 0];
  for (const { kind, id, head, line } of tokens) {
    if (kind === 'range') {
      const [first = 0, last = 0] = id.split('-').map(Number);
      if (first !== words + 1 || first <= covered || last <= first || last > total) {
        return invalid(`The range ${quoted(id)} must span two or more words that follow it, and no other range.`, line);
      }
      covered = last;
      continue;
    }
    [words, empties] = kind === 'word' ? [words + 1, 0] : [words, empties + 1];
    const due = kind === 'word' ? `${words}` : `${words}.${empties}`;
    if (id !== due) {
      return invalid(`Expected ID ${due}, but found ${quoted(id)}. Renumber it, or end the sentence before it.`, line);
    }
    if (head !== '_' && !(/^\d+$/.test(head) && Number(head) <= total)) {
      return invalid(`HEAD is ${quoted(head)}. Give a number from 0 to ${total}, or _.`, line);
    }
  }
  return undefined;
}

function invalid(message: string, line: number): Problem {
  return problem('invalid-conllu', message, { line });
}
