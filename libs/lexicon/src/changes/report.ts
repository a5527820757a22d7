import { counted, isError, Refusal, warning, type Problem } from '#core';

/** A file with more problems than this is wrong as a whole, and a longer list would help nobody. */
export const MAX_PROBLEMS = 10_000;

/** Gathers the problems of one action, so that the user hears of all of them at once. */
export class Report {
  private readonly kept: Problem[] = [];
  private errors = 0;
  private unlisted = 0;

  /** With `skipInvalid`, an error on a line costs only that line's meaning, and is listed as a warning. */
  constructor(private readonly skipInvalid = false) {}

  add(problems: Problem[]): void {
    for (const found of problems) {
      const skipped = this.skipInvalid && isError(found) && found.line !== null && !found.fatal;
      if (isError(found) && !skipped) this.errors++;
      const listed = this.kept.length < MAX_PROBLEMS || (isError(found) && !skipped);
      if (!listed) this.unlisted++;
      else this.kept.push(skipped ? { ...found, severity: 'warning', message: `Skipped: ${found.message}` } : found);
      if (this.errors === MAX_PROBLEMS) {
        this.kept.push(warning('too-many-problems', `Stopped after ${counted(MAX_PROBLEMS, 'error')}.`));
        this.refuseIfFailed();
      }
    }
  }

  get failed(): boolean {
    return this.errors > 0;
  }

  /** By file and line. */
  get problems(): Problem[] {
    const more = warning('too-many-problems', `${counted(this.unlisted, 'more problem')} not listed.`);
    const sorted = this.kept.toSorted(
      (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 2 ** 53) - (b.line ?? 2 ** 53),
    );
    return this.unlisted > 0 ? [...sorted, more] : sorted;
  }

  refuseIfFailed(): void {
    if (this.failed) Refusal.throwIfAny('invalid', this.problems);
  }
}
