import { quoted, warning, type Problem } from '#core';

/** A file with endless kinds of field must not make an endless report. */
const MAX_KINDS = 200;

/** Counts what a reader leaves out, so that nothing is dropped in silence. */
export class Omissions {
  private readonly kinds = new Map<string, { count: number; line: number | null }>();

  /** `kind` is in the file's own terms, such as `<xr>` or `deleted entry`; `line` is kept for the first of each. */
  add(kind: string, line: number | null = null, count = 1): void {
    const name = this.kinds.has(kind) || this.kinds.size < MAX_KINDS ? kind : 'other kinds';
    const seen = this.kinds.get(name);
    if (seen) seen.count += count;
    else this.kinds.set(name, { count, line });
  }

  warnings(): Problem[] {
    return [...this.kinds].map(([kind, { count, line }]) =>
      warning('left-out', `Left out ${count.toLocaleString('en')} of ${quoted(kind)}.`, { line }),
    );
  }
}
