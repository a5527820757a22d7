import { counted, detached, isError, problem, Refusal, type Problem } from '#core';
import { openSource, openText, readConllu, type ConlluSentence, type ConlluToken } from '#formats';
import { remember } from '../encoding/memory.js';

export const TREEBANK_LIMITS = { bytes: 64 * 2 ** 20, words: 500_000, wordLength: 2000 };
const MOST_PROBLEMS = 100;

export interface TreebankFile {
  path: string;
  name: string;
}

export function wordsIn({ tokens }: ConlluSentence): ConlluToken[] {
  return tokens.filter(({ kind }) => kind === 'word');
}

/** Reads a CoNLL-U file, which may be packed. A sentence with an error is left out, and its problem is given. */
export async function readTreebank(
  { path, name }: TreebankFile,
  encoding?: string,
  keep = (read: ConlluSentence) => read,
) {
  const sentences: ConlluSentence[] = [];
  const problems: Problem[] = [];
  const source = await openSource(path, name);
  let [words, characters] = [0, 0];
  try {
    const [file, ...others] = source.files;
    if (!file || others.length > 0) {
      const message = `${name} holds ${counted(source.files.length, 'file')}. Give one CoNLL-U file.`;
      throw new Refusal('invalid', 'invalid-conllu', message);
    }
    for await (const batch of readConllu(await openText(file, encoding))) {
      for (const item of batch) {
        if ('code' in item) problems.push(item);
        else {
          problems.push(...item.tokens.flatMap(checkLength));
          words += item.tokens.length;
          characters += sizeOf(item);
          sentences.push(keep(item));
        }
      }
      if (words > TREEBANK_LIMITS.words || characters > TREEBANK_LIMITS.bytes) throw tooLarge(name);
      if (problems.length > MOST_PROBLEMS && problems.some(isError)) break;
    }
  } finally {
    await source.close();
  }
  return { sentences, problems: problems.slice(0, MOST_PROBLEMS) };
}

/** Keeps only what training reads, and each text once. Whole lines would fill the background thread's heap. */
export function annotationsOnly(): (sentence: ConlluSentence) => ConlluSentence {
  const texts = new Map<string, string>();
  const shared = (text: string) => texts.get(text) ?? remember(texts, detached(text), detached(text));
  const unread = { id: '_', xpos: '_', head: '_', deprel: '_', deps: '_', misc: '_' };
  return (sentence) => {
    const tokens = wordsIn(sentence);
    for (const token of tokens) {
      for (const field of ['form', 'lemma', 'upos', 'feats'] as const) token[field] = shared(token[field]);
      Object.assign(token, unread);
    }
    return { line: sentence.line, comments: [], tokens };
  };
}

function sizeOf({ comments, tokens }: ConlluSentence): number {
  return comments.join().length + tokens.reduce((sum, token) => sum + Object.values(token).join('').length, 0);
}

function checkLength({ form, lemma, line }: ConlluToken): Problem[] {
  if (Math.max(form.length, lemma.length) <= TREEBANK_LIMITS.wordLength) return [];
  const most = counted(TREEBANK_LIMITS.wordLength, 'character');
  return [problem('text-too-long', `A form or lemma may have ${most}. Shorten this one.`, { line })];
}

function tooLarge(name: string): Refusal {
  const most = `${counted(TREEBANK_LIMITS.words, 'word')} and ${TREEBANK_LIMITS.bytes / 2 ** 20} MiB unpacked`;
  return new Refusal('too-large', 'file-too-large', `A CoNLL-U file may have ${most}. Give a part of ${name}.`);
}
