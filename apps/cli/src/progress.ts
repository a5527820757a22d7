import type { Progress } from '#ledger';

const QUIET_MS = 2000;

/** Progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
export class ProgressLine {
  private lastShown = Date.now();

  show(progress: Progress | null): void {
    if (!progress) return;
    const { phase, done, total } = progress;
    const figures = [done, total].flatMap((figure) => (figure ? figure.toLocaleString('en') : [])).join(' of ');
    const text = `${phase}… ${done > 0 ? figures : ''}`.trim();
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
    else if (Date.now() - this.lastShown >= QUIET_MS) {
      process.stderr.write(`${text}\n`);
      this.lastShown = Date.now();
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
