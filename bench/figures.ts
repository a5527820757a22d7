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

export interface Effort {
  rounds: number;
  /** The fraction of their full size and length at which the benchmarks of speed run. */
  scale: number;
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

/** The least value that this share of the values does not exceed. */
export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** Takes some measures once in each round, and gives the median of each. */
export async function medians<Name extends string>(
  rounds: number,
  measure: (round: number) => Promise<Record<Name, number>>,
): Promise<Record<Name, number>> {
  const runs = [await measure(0)];
  while (runs.length < rounds) runs.push(await measure(runs.length));
  const names = Object.keys(runs[0] ?? {}) as Name[];
  return Object.fromEntries(names.map((name) => [name, median(runs.map((run) => run[name]))])) as Record<Name, number>;
}

export function rateRatio(work: string, rate: number, against: string, baseline: number, atLeast: number): Figure {
  const perSecond = (count: number) => `${Math.round(count).toLocaleString('en')}/s`;
  return {
    work,
    measured: perSecond(rate),
    baseline: `${against}: ${perSecond(baseline)}`,
    value: rate / baseline,
    atLeast,
  };
}

export function timeRatio(work: string, seconds: number, against: string, baseline: number, atMost?: number): Figure {
  const [measured, base] = [seconds, baseline].map((time) =>
    time < 0.3 ? `${(time * 1000).toFixed(1)} ms` : `${time.toFixed(time < 3 ? 2 : 1)} s`,
  );
  return { work, measured: measured ?? '', baseline: `${against}: ${base ?? ''}`, value: seconds / baseline, atMost };
}

/** The highest of the peaks of all rounds. */
export function memory(work: string, megabytes: number[]): Figure {
  const value = Math.max(...megabytes);
  return { work, measured: `${value.toFixed(0)} MB`, baseline: '', value, atMost: 512 };
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity, above = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast && value > above;
}

export function printFigures(figures: Figure[], judged: boolean): void {
  console.log('| Work | Measured | Baseline | Result | Target |\n| --- | --- | --- | --- | --- |');
  for (const figure of figures) {
    const { work, measured, baseline, value, atMost, atLeast, above } = figure;
    const target = Object.entries({ 'at most': atMost, 'at least': atLeast, above })
      .flatMap(([relation, bound]) => (bound === undefined ? [] : `${relation} ${bound}`))
      .join(', ');
    const verdict = target && judged ? `${target}: ${isMet(figure) ? 'met' : 'MISSED'}` : target;
    console.log(`| ${work} | ${measured} | ${baseline} | ${value.toFixed(value < 100 ? 2 : 0)} | ${verdict} |`);
  }
}
