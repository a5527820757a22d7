/** 27 to 36 and 50 to 58 are the dates of East Asian editions, and 71 to 81 those of the Thai one. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** Those of the formats known by number alone that change what a cell says. */
export const BUILT_IN_FORMATS = new Map<number, string>([
  [2, '0.00'],
  [9, '0%'],
  [10, '0.00%'],
  ...DATE_FORMATS.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index): [number, string] => [first + index, 'yyyy-mm-dd']),
  ),
]);

const DAY = 86_400;
/** Excel keeps this many digits of what is typed. The rest of what it saves is the noise of binary fractions. */
const DIGITS = 15;

export function isDateFormat(format: string): boolean {
  return /[dmyhs]/i.test(format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ''));
}

/** As it was typed: 0.1 and not 0.10000000000000001, 007 under the format `000`, and 50% for a half. */
export function numberText(value: number, format: string): string {
  const plain = (number: number) => String(Number(number.toPrecision(DIGITS)));
  if (format.endsWith('%')) return `${plain(value * 100)}%`;
  const [, whole, decimals = ''] = /^(0+)(?:\.(0+))?$/.exec(format) ?? [];
  if (!whole || !/^\d+(\.\d+)?$/.test(plain(value))) return plain(value);
  const [before = '', after = ''] = plain(value).split('.');
  return [before.padStart(whole.length, '0'), after.padEnd(decimals.length, '0')].filter(Boolean).join('.');
}

/** In ISO 8601. */
export function dateText(days: number, from1904: boolean): string {
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(start + Math.round(days * DAY) * 1000);
  if (Number.isNaN(date.getTime())) return String(days);
  const [day = '', time = ''] = date.toISOString().split(/[T.]/);
  if (Number.isInteger(days)) return day;
  return days < 1 ? time : `${day} ${time}`;
}
