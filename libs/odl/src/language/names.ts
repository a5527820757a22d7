import { didYouMean, placeAt, problem, warning, type Position, type Problem, type Token } from '#core';

const LISTED = 12;
export const MAX_PROBLEMS = 200;

/** The name itself, else the only one that differs from it in case alone. */
export function findName(text: string, known: string[]): string | undefined {
  if (known.includes(text)) return text;
  return only(known.filter((name) => name.toLowerCase() === text.toLowerCase()));
}

/** `what` is "a class" or "a value of Number". */
export function notAmong(text: string, what: string, known: string[]): string {
  const listed = known.length > 0 && known.length <= LISTED ? ` Choose from ${known.join(', ')}.` : '';
  return `${text} is not ${what}.${didYouMean(text, known) || listed}`;
}

/** Looks up a script's names, and gathers all that is wrong with it. */
export class Diagnosis {
  readonly problems: Problem[] = [];
  private errors = 0;

  constructor(private readonly strict: boolean) {}

  error(code: string, message: string, at: Position): void {
    this.errors++;
    this.problems.push(problem(code, message, placeAt(at)));
  }

  warn(code: string, message: string, at: Position): void {
    this.problems.push(warning(code, message, placeAt(at)));
  }

  /** A guess at what was meant, which strict mode does not allow. */
  guess(code: string, message: string, at: Position): void {
    this[this.strict ? 'error' : 'warn'](code, message, at);
  }

  find(token: Token, known: string[]): string | undefined {
    const name = findName(token.text, known);
    if (name !== undefined && name !== token.text) {
      this.warn('odl-case', `${token.text} is declared as ${name}. Write ${name}.`, token);
    }
    return name;
  }

  require(token: Token, noun: 'class' | 'attribute', known: string[]): string | undefined {
    const name = this.find(token, known);
    const what = noun === 'class' ? 'a class' : 'an attribute';
    if (name === undefined) this.error(`odl-unknown-${noun}`, notAmong(token.text, what, known), token);
    return name;
  }

  /** A value may also be cut short, as `plur` is. */
  value(token: Token, attribute: string, known: string[]): string | undefined {
    if (this.errors >= MAX_PROBLEMS) return undefined; // No more would be shown, and suggestions are costly.
    const name = this.find(token, known);
    if (name !== undefined) return name;
    const longer = only(known.filter((value) => value.toLowerCase().startsWith(token.text.toLowerCase())));
    if (longer) this.guess('odl-abbreviation', `${token.text} is taken for ${longer}. Write ${longer}.`, token);
    else this.error('odl-unknown-value', notAmong(token.text, `a value of ${attribute}`, known), token);
    return longer;
  }

  /** The first of each name. */
  distinct<T>(items: T[], tokenOf: (item: T) => Token, noun: string): T[] {
    const lines = new Map<string, number>();
    return items.filter((item) => {
      const token = tokenOf(item);
      const line = lines.get(token.text);
      if (line === undefined) lines.set(token.text, token.line);
      else
        this.error('odl-duplicate', `The ${noun} ${token.text} is on line ${line} too. Remove or rename one.`, token);
      return line === undefined;
    });
  }
}

function only(names: string[]): string | undefined {
  return names.length === 1 ? names[0] : undefined;
}
