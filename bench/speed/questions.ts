import assert from 'node:assert/strict';
import { sortByCodePoint, type MeaningContent } from '#core';
import type { Store } from '../store.js';
import { APPROVER, QUALITY } from './imports.js';
import type { Call, Load } from './load.js';
import { pick, seeded } from './random.js';

const WORDS = 20_000;
const PAGE = 100;

/**
 * Lookups of a seeded sample of denotations, each into the variety of the next denotation of its meaning. The right
 * answers come from the meanings, which are read twice, and so from neither server.
 */
export function questionsAbout(meanings: Iterable<MeaningContent>, asOf?: number): Call[] {
  const sample = sampleOf(meanings);
  const neighbours = new Map(sample.map(({ text, from }) => [from + text, [] as MeaningContent['denotations']]));
  for (const { denotations } of meanings) {
    for (const { variety, text } of denotations) neighbours.get(variety + text)?.push(...denotations);
  }
  return sample.map((word) => {
    const { text, from, to } = word;
    const found = neighbours.get(from + text)?.filter((it) => it.variety === to && (to !== from || it.text !== text));
    const items = sortByCodePoint([...new Set(found?.map((each) => each.text))])
      .slice(0, PAGE)
      .map((each) => ({ text: each, variety: to, score: QUALITY, approvers: [APPROVER] }));
    // The clients share the machine with the servers, so they compare text and parse nothing.
    const beginning = JSON.stringify({ items }).slice(0, -1);
    const query = new URLSearchParams({ ...word, ...(asOf && { asOf: String(asOf) }) });
    return { path: `/api/v1/translations?${query.toString()}`, isRight: (answer) => answer.startsWith(beginning) };
  });
}

/** Clients that ask these of a server, in a seeded order. */
export function asking(url: string, questions: Call[]): Load {
  const random = seeded(2);
  return { url, next: () => pick(questions, random()) };
}

export async function checkAnswers({ url }: Store, questions: Call[]): Promise<void> {
  for (const question of questions.slice(0, 100)) {
    const answer = await (await fetch(url + question.path)).text();
    assert(question.isRight(answer), `${question.path}: ${answer}`);
  }
}

/** A reservoir sample, since the meanings may not fit in memory. */
function sampleOf(meanings: Iterable<MeaningContent>) {
  const random = seeded(1);
  const sample: Record<'text' | 'from' | 'to', string>[] = [];
  let seen = 0;
  for (const { denotations } of meanings) {
    for (const [index, { text, variety }] of denotations.entries()) {
      const place = ++seen <= WORDS ? seen - 1 : Math.floor(random() * seen);
      const to = denotations[(index + 1) % denotations.length]?.variety ?? variety;
      if (place < WORDS) sample[place] = { text, from: variety, to };
    }
  }
  return sample;
}
