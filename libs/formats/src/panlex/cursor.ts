import { problem, quoted, type Problem, type VarietyText, type VarietyUid } from '#core';
import type { Line } from '../text/lines.js';

export const UID = /^[a-z]{3}-\d{3}$/;

/** Ends the reading of one entry. */
export class MalformedEntry extends Error {
  readonly problem: Problem;

  constructor(message: string, line: number) {
    super(message);
    this.problem = problem('invalid-entry', message, { line });
  }
}

/** Goes through the lines of an entry. Only a line's position says what it is, for a word may be spelt like a keyword. */
export class Cursor {
  /** Of the line last taken. */
  line: number;
  private position = 0;

  constructor(private readonly lines: Line[]) {
    this.line = lines[0]?.number ?? 1;
  }

  /** Nothing at the end of the entry. */
  get upcoming(): string | undefined {
    return this.lines[this.position]?.text;
  }

  take(what: string): string {
    const next = this.lines[this.position++];
    if (!next) throw this.fault(`The entry ends where ${what} should follow. Add it, or remove the empty line.`);
    this.line = next.number;
    return next.text;
  }

  uid(): VarietyUid {
    const uid = this.take('a UID');
    if (UID.test(uid)) return uid;
    throw this.fault(`Expected a UID such as eng-000, but found ${quoted(uid)}. Look for a missing or extra line.`);
  }

  varietyText(variety = this.uid()): VarietyText {
    return { variety, text: this.take('a text') };
  }

  unknownKeyword(found: string, keywords: string): MalformedEntry {
    return this.fault(`Expected one of ${keywords}, but found ${quoted(found)}. Look for a missing or extra line.`);
  }

  fault(message: string): MalformedEntry {
    const flag = this.lines.slice(Math.max(0, this.position - 5), this.position).find(isFlag);
    if (!flag) return new MalformedEntry(message, this.line);
    const advice = 'Mend the entry and remove this line.';
    return new MalformedEntry(`PanLex's tools left ${quoted(flag.text)} here. ${advice}`, flag.number);
  }
}

function isFlag({ text }: Line): boolean {
  return text.startsWith('ERROR: ');
}
