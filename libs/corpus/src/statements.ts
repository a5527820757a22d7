import { problem, quoted, tidy, type Place, type Problem } from '#core';

/** What is known about a variety besides its words. Each kind has its own notation. */
export const STATEMENT_KINDS = [
  ...['prefix', 'ending', 'feature', 'inflection', 'guess'],
  ...['scanning', 'list', 'rule', 'learned'],
  ...['phrase', 'domain', 'relation'],
] as const;
export type StatementKind = (typeof STATEMENT_KINDS)[number];

/** One line of a rule file, and one document in the ledger, so that an editor can correct it with review and blame. */
export interface Statement {
  kind: StatementKind;
  /** Unique within its kind. */
  name: string;
  text: string;
}

export type Placed = Statement & { place?: Place };

/** Reads lines of `KIND NAME: TEXT`. An indented line continues the one before, and a line of `#` is a comment. */
export function readStatements(source: string, file?: string): { statements: Placed[]; problems: Problem[] } {
  const statements: Placed[] = [];
  const problems: Problem[] = [];
  for (const [index, line] of source.split(/\r\n?|\n/).entries()) {
    const [text, place, last] = [tidy(line), { file, line: index + 1 }, statements.at(-1)];
    if (text === '' || text.startsWith('#')) continue;
    const [, word, name, rest = ''] = /^(\S+) ([^\s:]+):(?: (.*))?$/.exec(text) ?? [];
    const kind = STATEMENT_KINDS.find((each) => each === word);
    if (last && /^[ \t]/.test(line)) last.text = `${last.text} ${text}`.trimStart();
    else if (kind && name) statements.push({ kind, name, text: rest, place });
    else {
      const shape = `Write KIND NAME: TEXT, where KIND is one of ${STATEMENT_KINDS.join(', ')}.`;
      problems.push(problem('invalid-statement', `${quoted(text)} is no statement. ${shape}`, place));
    }
  }
  return { statements, problems };
}
