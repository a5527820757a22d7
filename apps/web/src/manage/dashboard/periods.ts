export const PERIODS = ['day', 'week', 'month', 'year'] as const;
export type Period = (typeof PERIODS)[number];

/** The first days of `count` periods in a row, of which the last begins on `last`. */
export function periodsUpTo(last: string, period: Period, count: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    const [start, back] = [new Date(last), count - 1 - index];
    if (period === 'day' || period === 'week') start.setUTCDate(start.getUTCDate() - back * (period === 'day' ? 1 : 7));
    else start.setUTCMonth(start.getUTCMonth() - back * (period === 'month' ? 1 : 12));
    return start.toISOString().slice(0, 10);
  });
}

const NAMES: Record<Period, Intl.DateTimeFormatOptions> = {
  day: { day: 'numeric', month: 'short' },
  week: { day: 'numeric', month: 'short' },
  month: { month: 'short', year: 'numeric' },
  year: { year: 'numeric' },
};

export function nameOfPeriod(start: string, period: Period): string {
  return new Date(start).toLocaleDateString(undefined, { ...NAMES[period], timeZone: 'UTC' });
}
