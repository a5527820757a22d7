/** Past this many pairs of lines, all between the first change and the last is shown as replaced. */
const MAX_PAIRS = 25_000_000;

/** The fewest lines to take out and put in, each with its number in its own text. */
export function changedLines(before: string, after: string): string[] {
  const [was = [], is = []] = [before, after].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n')));
  let start = 0;
  while (start < was.length && was[start] === is[start]) start++;
  while (Math.min(was.length, is.length) > start && was.at(-1) === is.at(-1))
    for (const lines of [was, is]) lines.pop();

  // For each pair of places, how many lines the two texts have in common from there on.
  const width = is.length - start + 1;
  const pairs = (was.length - start + 1) * width;
  const common = new Uint16Array(pairs > MAX_PAIRS ? 0 : pairs);
  const from = (old: number, now: number) => common[(old - start) * width + now - start] ?? 0;
  for (let old = was.length - 1; old >= start && common.length > 0; old--) {
    for (let now = is.length - 1; now >= start; now--) {
      common[(old - start) * width + now - start] =
        was[old] === is[now] ? from(old + 1, now + 1) + 1 : Math.max(from(old + 1, now), from(old, now + 1));
    }
  }

  const changed: string[] = [];
  for (let [old, now] = [start, start]; old < was.length || now < is.length;) {
    const [gone, come] = [was[old], is[now]];
    if (gone === come) [old, now] = [old + 1, now + 1];
    else if (gone !== undefined && (come === undefined || from(old + 1, now) >= from(old, now + 1))) {
      changed.push(`  - ${++old}: ${gone}`);
    } else changed.push(`  + ${++now}: ${come ?? ''}`);
  }
  return changed;
}
