import { counted } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';

export interface Line {
  /** From 1, as an editor counts them. */
  number: number;
  text: string;
}

/** Ends lines at LF, CRLF or CR, wherever the pieces of text are cut. */
export class LineSplitter {
  /** Of the line that is not finished yet. */
  number = 1;
  /** Whether there has been nothing but white space. */
  blank = true;
  private unfinished = '';
  private afterReturn = false;

  write(piece: string): Line[] {
    if (piece === '') return [];
    const text = this.afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.blank &&= !/\S/.test(piece);
    this.afterReturn = piece.endsWith('\r');
    const parts = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    const last = parts.pop() ?? '';
    const lines = parts.map((part) => this.finish(part));
    this.extend(last);
    return lines;
  }

  end(): Line[] {
    return this.unfinished === '' ? [] : [this.finish('')];
  }

  private finish(part: string): Line {
    this.extend(part);
    // Files that were joined end to end have a byte-order mark on later lines too.
    const text = this.unfinished.startsWith('\uFEFF') ? this.unfinished.slice(1) : this.unfinished;
    this.unfinished = '';
    return { number: this.number++, text };
  }

  private extend(part: string): void {
    this.unfinished += part;
    if (this.unfinished.length <= LIMITS.lineCharacters) return;
    const message = `This line is longer than ${counted(LIMITS.lineCharacters, 'character')}. Check the file's format.`;
    throw unreadable('line-too-long', message, this.number);
  }
}
