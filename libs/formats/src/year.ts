/** The year of a date however it is written, such as `2017-03-01` or `March 2017`. */
export function yearIn(date = ''): number | undefined {
  const year = /\b\d{4}\b/.exec(date)?.[0];
  return year === undefined ? undefined : Number(year);
}
