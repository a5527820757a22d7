import { counted, nounOfKind, type Problem } from '#core';
import type { Counts, Tally } from '#lexicon';

/** Progress, warnings and errors go to standard error, and leave standard output to the result. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** As compilers do, so that editors can jump to them: `words.csv:41: error: …`. */
export function tellProblems(problems: Problem[], source?: string): void {
  for (const { severity, message, code, line, column, file } of problems) {
    const path = [source, file].filter(Boolean).join('/');
    const place = line === null ? path : placeIn(path, line, column);
    tell(`${place && `${place}: `}${severity}: ${message} [${code}]`);
  }
}

function placeIn(path: string, line: number, column?: number): string {
  if (column === undefined) return `${path || 'line'}:${line}`;
  return path ? `${path}:${line}:${column}` : `line ${line}, column ${column}`;
}

export type Cell = string | number | boolean | null | undefined;

/** Aligns every column but the last. Put text in unknown scripts last: its width on a terminal is anyone's guess. */
export function table(rows: Cell[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '')));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

const NOUNS: Record<keyof Counts, [string, string?]> = {
  meanings: ['meaning'],
  denotations: ['denotation'],
  definitions: ['definition'],
  wordClasses: ['word class', 'word classes'],
  metadata: ['metadatum', 'metadata'],
  domains: ['domain'],
  identifiers: ['identifier'],
};

/** "asserted 2 meanings, 5 denotations; retracted 1 definition", or nothing if there is nothing to tell. */
export function describeTally(tally: Partial<Tally>, verbs = ['asserted', 'retracted']): string {
  return (['asserted', 'retracted'] as const)
    .flatMap((verb, index) => {
      const parts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
        const count = tally[verb]?.[kind as keyof Counts];
        return count ? counted(count, ...noun) : [];
      });
      for (const [kind, counts] of Object.entries(tally.documents ?? {}))
        if (counts[verb]) parts.push(counted(counts[verb], nounOfKind(kind)));
      return parts.length > 0 ? `${verbs[index] ?? verb} ${parts.join(', ')}` : [];
    })
    .join('; ');
}

export function describeTime(time: string): string {
  return `${time.slice(0, 16).replace('T', ' ')}Z`;
}
