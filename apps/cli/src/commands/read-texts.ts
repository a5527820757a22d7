import { buffer } from 'node:stream/consumers';
import { MAX_LENGTHS, problem, Refusal, tidy, unstorableCharacter } from '#core';
import { openInput } from '../files.js';

/** The lines that are not blank. They are checked here, where their numbers are known. */
export async function readTexts(path: string): Promise<string[]> {
  const lines = (await buffer((await openInput(path)).content))
    .toString()
    .split(/\r\n?|\n/)
    .map(tidy);
  const problems = lines.flatMap((text, index) => {
    const place = { line: index + 1 };
    if (text.includes('\uFFFD') || unstorableCharacter(text)) {
      return problem('not-text', 'This is not UTF-8 text. Save the list as UTF-8, with a word on each line.', place);
    }
    if (text.length <= MAX_LENGTHS.expression) return [];
    return problem(
      'text-too-long',
      `This is over ${MAX_LENGTHS.expression} characters. Put one word on each line.`,
      place,
    );
  });
  Refusal.throwIfAny('invalid', problems.slice(0, 20));
  return lines.filter(Boolean);
}
