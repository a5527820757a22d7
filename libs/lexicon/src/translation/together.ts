import { setImmediate as endOfTurn } from 'node:timers/promises';
import type { Sql, Statement } from '#database';

/** More would wait for one another on one connection while others stand idle. */
const MOST_QUESTIONS = 16;

interface Batch {
  questions: object[];
  answers: Promise<{ place: number; answer: unknown }[]>;
}

const waiting = new WeakMap<Sql, Map<string, Batch>>();

/**
 * Runs a statement once for all who ask it with the same values in one turn of the event loop, since a round trip costs
 * more than a lookup. Their questions go in as JSON in `$2`, after the revision, and it gives the `place` and `answer` of each.
 */
export async function askTogether<Answer>(
  sql: Sql,
  statement: Statement,
  values: unknown[],
  question: object,
): Promise<Answer> {
  const batches = waiting.get(sql) ?? new Map<string, Batch>();
  waiting.set(sql, batches);
  const key = (typeof statement === 'string' ? statement : statement.name) + JSON.stringify(values);
  let batch = batches.get(key);
  if (!batch || batch.questions.length === MOST_QUESTIONS) {
    const questions: object[] = [];
    const answers = endOfTurn().then(() => {
      batches.delete(key);
      return sql.rows<{ place: number; answer: unknown }>(statement, values.toSpliced(1, 0, JSON.stringify(questions)));
    });
    batches.set(key, (batch = { questions, answers }));
  }
  const place = batch.questions.length;
  batch.questions.push({ ...question, place });
  return (await batch.answers).find((row) => row.place === place)?.answer as Answer;
}
