import { counted, quoted, warning, type Problem } from '#core';

/** A comma is worth a warning in this many cells, if they are this share of all. */
const MANY = { cells: 5, share: 0.05 };

/** Parts cells of expressions. `|` always parts; the other separators do not inside brackets, as in `bank (river; lake)`. */
export class Synonyms {
  private readonly marks: Set<string>;
  private readonly special: RegExp;
  private cells = 0;
  private withCommas = 0;
  private example?: { text: string; line: number };

  /** `chosen` are the user's own separators. */
  constructor(private readonly chosen?: string) {
    this.marks = new Set(chosen ?? ';');
    const marks = [...this.marks].map((mark) => `\\u{${(mark.codePointAt(0) ?? 0).toString(16)}}`).join('');
    // An escape, a bracketed stretch, or a separator.
    this.special = new RegExp(`\\\\[\\\\|;=${marks}]|\\([^()|\\\\]*\\)|\\[[^[\\]|\\\\]*\\]|[|${marks}]`, 'gu');
  }

  split(cell: string, line: number): string[] {
    const texts: string[] = [];
    let [text, start] = ['', 0];
    for (const { 0: found, index } of cell.matchAll(this.special)) {
      text += cell.slice(start, index);
      start = index + found.length;
      if (found === '|' || this.marks.has(found)) {
        texts.push(text.trim());
        text = '';
      } else text += found.startsWith('\\') ? found.slice(1) : found;
    }
    texts.push((text + cell.slice(start)).trim());

    this.cells++;
    if (cell.includes(',') && cell.replace(this.special, '').includes(',')) {
      this.withCommas++;
      this.example ??= { text: cell, line };
    }
    return texts.filter(Boolean);
  }

  warnings(): Problem[] {
    const { chosen, example, withCommas, cells } = this;
    if (chosen !== undefined || !example || withCommas < Math.max(MANY.cells, cells * MANY.share)) return [];
    const message = `${counted(withCommas, 'cell')} such as ${quoted(example.text)} were not split at their commas. If commas part synonyms, give --map "separator=,;".`;
    return [warning('commas-not-split', message, { line: example.line })];
  }
}
