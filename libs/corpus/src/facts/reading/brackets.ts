import type { Months } from '../../phrases/patterns.js';
import type { Relation } from '../schema/schema.js';
import { calendarOf } from '../values.js';
import type { Scope } from './slots.js';
import { is, isAmong, isDash, type Item, type Stretch } from './stretches.js';

const MAX_APPOSITION = 6;

/** The first half of `(14 March 1879, Ulm – 18 April 1955)` or `(1952–)`, if the years suit a life. */
export function lifeScope({ items, outer }: Stretch, { lifespan }: Relation, months: Months): Scope | undefined {
  const first = items.findIndex(({ kind }) => kind === 'date');
  const dash = items.findIndex((item, index) => index > first && isDash(item));
  if (!lifespan || !outer || first < 0) return undefined;
  const from = items.findLastIndex(({ text }, index) => index < first && /^[;:]$/.test(text)) + 1;
  // "(reigned 1760–1820)"
  if (is(items[first - 1], 'VERB', 'NOUN') && (items[first - 1]?.key.length ?? 0) > 2) return undefined;

  if (dash < 0) {
    // "Borovkov (6 March 1931, Moscow) is…": one full date, of someone who lives.
    const next = outer.stretch.items[outer.at];
    const isAlive = is(next, 'AUX') && next?.form.startsWith('pres') && headwordBefore(outer.stretch.items, outer.at);
    const isDay = calendarOf(items[first]?.text ?? '', months).length === 3;
    return isAlive && isDay ? { items, from, to: items.length, isTerse: true } : undefined;
  }

  const last = items.slice(dash + 1).find((item) => is(item, 'NUM'));
  const [born = NaN] = calendarOf(items[first]?.text ?? '', months);
  const [ending = NaN] = calendarOf(last?.text ?? '', months);
  const years = last?.kind === 'number' && ending < 100 ? (ending - (born % 100) + 100) % 100 : Math.abs(ending - born);
  const isLife = last ? years >= lifespan.least && years <= lifespan.most : !is(items[dash + 1], 'NOUN', 'ADJ');
  return isLife ? { items, from, to: dash, isTerse: true } : undefined;
}

/**
 * The positions of the names that brackets follow, in the stretch around them. There are several in
 * `Eva Bosáková, née Věchtová (…)`, and the first is the person's own.
 */
export function namesBefore({ outer }: Stretch, aliases: ReadonlySet<string>): number[] {
  if (!outer) return [];
  const { items } = outer.stretch;
  const last = items[outer.at - 1]?.text === ',' ? outer.at - 2 : outer.at - 1;
  if (items[last]?.kind !== 'phrase') return [];
  // An ordinal belongs to a title: ", 1st Baronet".
  const renames = (item?: Item) => isAmong(item, aliases) || /^\d+\p{L}/u.test(item?.text ?? '');
  let first = last - 1;
  while (first > last - MAX_APPOSITION && (renames(items[first]) || is(items[first], 'ADV'))) first--;
  const isRenamed = items.slice(first + 1, last).some(renames);
  if (items[first]?.text === ',') first--;
  if (isRenamed && items[first]?.kind === 'phrase') return [first, last];
  return is(items[outer.at], 'AUX', 'VERB') && headwordBefore(items, outer.at) ? [0] : [last];
}

/** Whether a sentence opens with a name that has only letters and titles after it: `Cribbins, OBE`. */
function headwordBefore(items: readonly Item[], end: number): boolean {
  const between = items.slice(1, end);
  const isApposed = between.length === 0 || between[0]?.text === ',';
  return items[0]?.kind === 'phrase' && isApposed && !between.some((item) => is(item, 'VERB', 'AUX', 'CCONJ', 'PRON'));
}
