import { Refusal } from '#core';
import type { SourceFile } from '../reader.js';
import type { Line } from './lines.js';
import { openText } from './text-file.js';

const LINES_SEARCHED = 1000;

/** The first lines that are not blank, trimmed, as far as they can be read. */
export async function leadingLines(file: SourceFile, count: number, encoding?: string): Promise<Line[]> {
  const found: Line[] = [];
  try {
    for await (const lines of (await openText(file, encoding)).lines()) {
      for (const { number, text } of lines) {
        if (/\S/.test(text)) found.push({ number, text: text.trim() });
        if (found.length === count || number === LINES_SEARCHED) return found;
      }
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return found;
}
