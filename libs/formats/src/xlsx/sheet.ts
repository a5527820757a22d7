import { counted } from '#core';
import { LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import type { Row } from '../spreadsheet/rows.js';
import { attribute, child, children, openXml, textOf, type XmlElement } from '../xml/index.js';
import { dateText, isDateFormat, numberText } from './numbers.js';
import { stringOf, unescapeUnits } from './strings.js';
import type { Workbook } from './workbook.js';

/** Why a cell may not say what its author typed. */
export type Doubt = 'date-cell' | 'error-cell' | 'formula-without-value' | 'logical-cell';

export interface SheetRow extends Row {
  doubts: { position: number; doubt: Doubt }[];
}

/** The rows that hold anything, numbered as the spreadsheet shows them. */
export async function* rowsOf(part: SourceFile, workbook: Workbook): AsyncGenerator<SheetRow[]> {
  let line = 0;
  for await (const batch of (await openXml(part)).elements(({ name }) => name === 'row')) {
    const rows = batch.map((row) => {
      const stated = attribute(row, 'r') ?? '';
      line = /^[1-9]\d{0,8}$/.test(stated) ? Number(stated) : line + 1;
      return rowOf(row, line, workbook);
    });
    yield rows.filter(({ cells }) => cells.length > 0);
  }
}

function rowOf(element: XmlElement, line: number, workbook: Workbook): SheetRow {
  const row: SheetRow = { line, cells: [], doubts: [] };
  let [position, length] = [-1, 0];
  for (const cell of children(element, 'c')) {
    position = positionOf(attribute(cell, 'r')) ?? position + 1;
    if (position >= LIMITS.columns) {
      throw unreadable(
        'too-many-columns',
        `This row has more than ${counted(LIMITS.columns, 'cell')}. Save the workbook again.`,
        line,
      );
    }
    const { text, doubt } = valueOf(cell, workbook, line);
    if (text.length > LIMITS.cellCharacters) {
      throw unreadable(
        'cell-too-long',
        `Cell ${addressOf(position, line)} is longer than ${counted(LIMITS.cellCharacters, 'character')}. Shorten it.`,
        line,
      );
    }
    length += text.length;
    if (length > LIMITS.lineCharacters) {
      throw unreadable(
        'line-too-long',
        `This row is longer than ${counted(LIMITS.lineCharacters, 'character')}. Shorten it.`,
        line,
      );
    }
    if (text.trim() === '') continue;
    while (row.cells.length < position) row.cells.push('');
    row.cells[position] = text.trim();
    if (doubt) row.doubts.push({ position, doubt });
  }
  return row;
}

function valueOf(cell: XmlElement, workbook: Workbook, line: number): { text: string; doubt?: Doubt } {
  const type = attribute(cell, 't') ?? 'n';
  if (type === 'inlineStr') return { text: stringOf(child(cell, 'is')) };
  const [stored, formula] = [child(cell, 'v'), child(cell, 'f')];
  const value = textOf(stored);
  if (value === '') {
    const isUncomputed = formula && !(stored && type === 'str');
    return isUncomputed ? { text: `=${textOf(formula)}`, doubt: 'formula-without-value' } : { text: '' };
  }
  if (type === 'e') return { text: value, doubt: 'error-cell' };
  if (type === 'd') return { text: value, doubt: 'date-cell' };
  if (type === 'b') return { text: /^(1|true)$/.test(value) ? 'TRUE' : 'FALSE', doubt: 'logical-cell' };
  const number = Number(value);
  if (type === 's') {
    const text = workbook.strings[number];
    if (text !== undefined) return { text };
    throw unreadable('damaged-workbook', 'A cell names a text that the workbook lacks. Save the workbook again.', line);
  }
  if (type === 'str' || !Number.isFinite(number)) return { text: unescapeUnits(value) };
  const format = workbook.formats[Number(attribute(cell, 's') ?? 0)] ?? '';
  if (isDateFormat(format)) return { text: dateText(number, workbook.from1904), doubt: 'date-cell' };
  return { text: numberText(number, format) };
}

function positionOf(address = ''): number | undefined {
  const letters = /^[A-Z]+/.exec(address.toUpperCase())?.[0];
  return letters ? Buffer.from(letters).reduce((sum, code) => sum * 26 + code - 64, 0) - 1 : undefined;
}

/** Such as `AB12`. */
export function addressOf(position: number, line: number): string {
  let letters = '';
  for (let rest = position; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return `${letters}${line}`;
}
