import { didYouMean, quoted, Tokens } from '#core';
import { plain, type Cue } from './schema.js';

const PATTERNS = { skip: /\s+/, mark: /[;|]/, word: /[^\s;|]+/ };
const MAX_CUE_LENGTH = 6;
const MAX_CUES = 100;

/** The clauses of a `domain` or `relation` statement, which semicolons separate. */
export class Notation extends Tokens<'mark' | 'word'> {
  constructor(text: string) {
    super(text, PATTERNS, 'invalid-statement');
  }

  clauses(read: () => void): void {
    do read();
    while (this.accept(';') && !this.done);
    if (!this.done) this.unexpected('";" or the end');
  }

  oneOf<Name extends string>(known: readonly Name[], what: string): Name {
    const token = this.take('word', what);
    const found = known.find((name) => name === token.text);
    return found ?? this.refuse(`${quoted(token.text)} is not ${what}.${didYouMean(token.text, known)}`, token);
  }

  someOf(known: readonly string[], what: string): string[] {
    const names = [];
    while (this.peek().kind === 'word') names.push(this.oneOf(known, what));
    return names;
  }

  /** At least one, up to a mark or the given keyword. */
  words(until?: string): string[] {
    const words = [];
    do words.push(plain(this.take('word', 'a word').text));
    while (this.peek().kind === 'word' && this.peek().text !== until);
    return words;
  }

  cues(until?: string): Cue[] {
    const cues = [];
    do {
      const [start, cue] = [this.peek(), this.words(until)];
      if (cue.length > MAX_CUE_LENGTH || cues.length === MAX_CUES) {
        this.refuse(`Give at most ${MAX_CUES} cues of at most ${MAX_CUE_LENGTH} words, separated by |.`, start);
      }
      cues.push(cue);
    } while (this.accept('|'));
    return cues;
  }

  whole(): number {
    return /^\d{1,4}$/.test(this.peek().text) ? Number(this.next().text) : this.unexpected('a whole number');
  }
}
