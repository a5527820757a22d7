import { pipeline } from 'node:stream/promises';
import type { AnalyzedWords } from '#paradigms';
import type { Query } from '../../api.js';
import type { Session } from '../../session.js';
import { readTexts } from '../read-texts.js';

/** Within the server's limits on the words and the bytes of a request, whatever the script. */
const WORDS_PER_REQUEST = 100_000;
const CHARACTERS_PER_REQUEST = 1_000_000;

/** Every request is answered as of the revision that the first one met. */
export async function analyzeFile(session: Session, path: string, query: Query): Promise<void> {
  const batches = [...batchesOf(await readTexts((session.file = path)))];
  if (session.options.json && batches.length === 1) {
    // The answer is the result already, and to read and write it again would take as long as the analysis.
    const answer = await session.api.send('POST', 'analyses', { query, body: { words: batches[0] } });
    await pipeline(answer, process.stdout, { end: false });
    process.stdout.write('\n');
    return;
  }
  const answers: AnalyzedWords[] = [];
  for (const words of batches) {
    const asOf = answers[0]?.revision ?? query.asOf;
    answers.push(await session.api.json('POST', 'analyses', { query: { ...query, asOf }, body: { words } }));
  }
  const items = answers.flatMap((answer) => answer.items);
  session.print({ revision: answers[0]?.revision, items }, () => items.flatMap(describeWord));
}

function* batchesOf(words: string[]): Generator<string[]> {
  let [batch, characters]: [string[], number] = [[], 0];
  for (const word of words) {
    if (batch.length === WORDS_PER_REQUEST || characters > CHARACTERS_PER_REQUEST) {
      yield batch;
      [batch, characters] = [[], 0];
    }
    batch.push(word);
    characters += word.length;
  }
  yield batch;
}

function describeWord({ word, analyses }: AnalyzedWords['items'][number]): string[] {
  return analyses.length === 0 ? [word] : analyses.map(({ lemma, tags }) => `${word}\t${lemma}\t${tags}`);
}
