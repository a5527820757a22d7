import { InvalidArgumentError, Option, type Command } from '@commander-js/extra-typings';

/** What a group of commands needs of the command above it. */
export type Parent = Pick<Command, 'command'>;

export function whole(min: number, max = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export const asOfOption = () => new Option('--as-of <when>', 'answer as of a revision, a date or a time');
export const messageOption = () => new Option('-m, --message <text>', 'why, for the log');
export const limitOption = () => new Option('-n, --limit <n>', 'show at most this many').argParser(whole(1));
