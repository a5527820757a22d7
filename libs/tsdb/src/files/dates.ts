const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const MONTH = String.raw`(?<month>\d{1,2}|[a-z]{3})`;
const TIME = String.raw`(?:\s*\(?(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d))?\)?)?`;
const YEAR_FIRST = new RegExp(String.raw`^(?<year>\d{4})-${MONTH}(?:-(?<day>\d{1,2}))?${TIME}`, 'i');
const DAY_FIRST = new RegExp(String.raw`^(?:(?<day>\d{1,2})-)?${MONTH}-(?<year>\d{4}|\d\d)${TIME}`, 'i');

/** As `1999-09-08 00:00:00`, or null if the text does not begin with a date. The clock is never read. */
export function parseDate(text: string): string | null {
  return matchDate(text)?.timestamp ?? null;
}

/** TSDB reads only the start of a cell. `rest` is what it passes over. */
export function matchDate(text: string): { timestamp: string; rest: string } | undefined {
  const match = YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text);
  if (!match?.groups) return undefined;
  const { year = '', month = '', day = '1', hour = '00', minute = '00', second = '00' } = match.groups;
  const century = year.length === 4 ? '' : Number(year) >= 93 ? '19' : '20';
  const monthNumber = Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1;
  const date = `${century}${year}-${String(monthNumber).padStart(2, '0')}-${day.padStart(2, '0')}`;
  const time = `${hour}:${minute}:${second}`;
  // Date takes 31 February for a day in March, and PostgreSQL has no year 0.
  const instant = new Date(`${date}T${time}Z`);
  if (instant.getUTCDate() !== Number(day) || year === '0000') return undefined;
  return { timestamp: `${date} ${time}`, rest: text.slice(match[0].length) };
}

/** As `8-sep-1999`, in UTC, with the time unless it is midnight. */
export function formatDate(instant: Date): string {
  const date = [instant.getUTCDate(), MONTHS[instant.getUTCMonth()], instant.toISOString().slice(0, 4)].join('-');
  const time = instant.toISOString().slice(11, 19);
  return time === '00:00:00' ? date : `${date} ${time}`;
}
