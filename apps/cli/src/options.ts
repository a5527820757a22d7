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
export const outputOption = () => new Option('-o, --output <path>', 'where to write (default: standard output)');
export const encodingOption = () =>
  new Option('--encoding <name>', 'for a file in a legacy code page, such as windows-1250');
export const varietyOption = (whose: string) =>
  new Option('--variety <variety>', `${whose}: ron-000, ron, ro or Romanian`).makeOptionMandatory();

/** A revision, as a number or as the log prints it. */
export function revisionNumber(text: string): number {
  return whole(1)(text.replace(/^r(?=\d)/, ''));
}

export function collecting<T>(parse: (text: string) => T) {
  return (text: string, earlier: T[] | undefined): T[] => [...(earlier ?? []), parse(text)];
}

/** An empty value clears a field. */
export function orNull<T = string>(parse?: (text: string) => T) {
  // Commander would turn a null into an empty string, so the field's absence travels in a box.
  return (text: string): { toJSON(): T | string | null } => {
    const value = text === '' ? null : (parse?.(text) ?? text);
    return { toJSON: () => value };
  };
}

export interface Terms {
  message?: string;
  ifMatch?: number;
  idempotencyKey?: string;
  dryRun?: boolean;
  propose?: boolean;
}

/** Adds a command that makes a commit, with the options that all of those share. */
export function writing<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return parent
    .command(usage)
    .description(description)
    .option('-m, --message <text>', 'why, for the log')
    .option('--if-match <revision>', 'refuse if it has changed since this revision', whole(0))
    .option('--idempotency-key <key>', 'makes it safe to run the same command again');
}

/** The same, for a command that changes assertions. */
export function changing<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return writing(parent, usage, description)
    .option('--dry-run', 'check the change and preview it, but record nothing')
    .option('--propose', 'propose it to the approver’s editors, instead of committing');
}
