import { counted, type VarietyUid } from '#core';
import { unreadable } from '../reading.js';
import type { Line } from '../text/lines.js';
import { UID } from './cursor.js';

export interface Header {
  style: 'simple' | 'full' | 'tagged';
  /** None in a varilingual file, one in a centrilingual file, two in a bilingual one. */
  implied: VarietyUid[];
  /** The number of its last line. */
  end: number;
}

/** The longest header, and the line after it, which tells the generation. */
export const HEADER_LINES = 5;

export function beginsAsPanlex([style, count]: Line[]): boolean {
  return /^[.:]$/.test(style?.text ?? '') && /^[012]$/.test(count?.text ?? '');
}

export function parseHeader(lines: Line[]): Header {
  const [style, count, ...rest] = lines;
  if (!style || !count || !beginsAsPanlex(lines)) {
    const message = 'A PanLex source file begins with a line "." or ":", and then 0, 1 or 2. Check the format.';
    throw unreadable('invalid-header', message, style?.number);
  }
  const full = style.text === ':';
  // The later tools may announce two varieties and then name none.
  const announced = full && rest[0]?.text === 'mn' ? 0 : Number(count.text);
  const uids = rest.slice(0, announced);
  if (uids.filter(({ text }) => UID.test(text)).length < announced) {
    const message = `${counted(announced, 'UID')} such as eng-000 must follow this line, each on a line of its own.`;
    throw unreadable('invalid-header', message, count.number);
  }
  return {
    style: !full ? 'simple' : rest[announced]?.text === 'mn' ? 'tagged' : 'full',
    implied: uids.map(({ text }) => text),
    end: (uids.at(-1) ?? count).number,
  };
}
