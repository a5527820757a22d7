export interface Figure {
  work: string;
  measured: string;
  baseline: string;
  /** The measure over its baseline; for a share, its lead in points; or the measure itself where the target is absolute. */
  value: number;
  atMost?: number;
  atLeast?: number;
  above?: number;
}

export async function timed<T>(work: () => Promise<T>): Promise<{ seconds: number; result: T }> {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function timeRatio(work: string, seconds: number, against: string, baseline: number, atMost?: number): Figure {
  const [measured, base] = [seconds, baseline].map((time) =>
    time < 0.1 ? `${(time * 1000).toFixed(1)} ms` : `${time.toFixed(1)} s`,
  );
  return { work, measured: measured ?? '', baseline: `${against}: ${base ?? ''}`, value: seconds / baseline, atMost };
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity, above = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast && value > above;
}

export function printFigures(figures: Figure[]): void {
  console.log('| Work | Measured | Baseline | Result | Target |\n| --- | --- | --- | --- | --- |');
  for (const figure of figures) {
    const { work, measured, baseline, value, atMost, atLeast, above } = figure;
    const target = Object.entries({ 'at most': atMost, 'at least': atLeast, above })
      .flatMap(([relation, bound]) => (bound === undefined ? [] : `${relation} ${bound}`))
      .join(', ');
    const verdict = target ? `${target}: ${isMet(figure) ? 'met' : 'MISSED'}` : '';
    console.log(`| ${work} | ${measured} | ${baseline} | ${value.toFixed(value < 100 ? 2 : 0)} | ${verdict} |`);
  }
}
