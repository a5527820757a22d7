import { codePointName } from './text.js';

export type Fields = Record<string, unknown>;

export interface FieldChange {
  change: 'added' | 'removed';
  field: string;
  /** Which item of a list, where items have names: the inflection of a model's cell. */
  item?: string;
  value: string;
}

interface CharacterRange {
  first: number;
  last: number;
  locale?: string | null;
  category?: string;
}

type Line = Omit<FieldChange, 'change'>;

/** These are said first, and the others in alphabetical order: the log and the read models order fields differently. */
const LEADING = ['text', 'form', 'code', 'type', 'number', 'exponent'];

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function entriesOf(fields: Fields): [string, unknown][] {
  const rank = (name: string) => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);
  return Object.entries(fields)
    .filter(([, value]) => value !== null && value !== undefined && value !== '')
    .sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
}

/** `needsReview` is "needs review". */
export function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function phrase(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(phrase).join('; ') || 'none';
  if (!isFields(value)) return String(value);

  const { from, to } = value;
  if (typeof from === 'string' && typeof to === 'string') return `${from || '∅'} → ${to || '∅'}`;
  const parts = entriesOf(value).map(([name, part]) => {
    if (typeof part === 'boolean') return `${part ? '' : 'not '}${inWords(name)}`;
    const isList = Array.isArray(part) && part.length > 1;
    return `${inWords(name)} ${isList ? `(${phrase(part)})` : phrase(part)}`;
  });
  return parts.join(', ');
}

function isAlphabet(value: unknown): value is CharacterRange[] {
  return Array.isArray(value) && value.every((each) => isFields(each) && 'first' in each && 'last' in each);
}

/** A variety's characters take a line for each locale and category: a line for each range would bury the words. */
function alphabetLines(field: string, ranges: CharacterRange[]): Line[] {
  const shown = (point: number) => {
    const character = String.fromCodePoint(point);
    return /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? character : codePointName(character);
  };
  const sets = new Map<string, string[]>();
  for (const { first, last, locale, category } of ranges) {
    const name = [locale, category === 'aux' && 'auxiliary'].filter(Boolean).join(', ');
    const set = sets.get(name) ?? [];
    set.push(first === last ? shown(first) : `${shown(first)}–${shown(last)}`);
    sets.set(name, set);
  }
  return [...sets].map(([name, set]) => ({ field, item: name || undefined, value: set.join(' ') }));
}

function linesOf(field: string, value: unknown): Line[] {
  if (value === undefined) return [];
  if (isAlphabet(value)) return alphabetLines(field, value);
  return [value].flat().flatMap((each: unknown): Line[] => {
    if (!isFields(each) || typeof each.inflection !== 'string') return [{ field, value: phrase(each) }];
    const { inflection: item, variants, ...others } = each;
    const values: unknown[] = Array.isArray(variants) ? variants : [others];
    return values.map((part) => ({ field, item, value: phrase(part) }));
  });
}

const keyOf = ({ item, value }: Line) => JSON.stringify([item, value]);

function changesIn(field: string, before: unknown, after: unknown): FieldChange[] {
  const [old, young] = [linesOf(field, before), linesOf(field, after)];
  const [had, has] = [new Set(old.map(keyOf)), new Set(young.map(keyOf))];
  // The order of a list matters, so one that was rearranged is shown whole.
  const isRearranged = [...had].filter((key) => has.has(key)).join() !== [...has].filter((key) => had.has(key)).join();
  const only = (lines: Line[], others: Set<string>, change: FieldChange['change']) =>
    lines.filter((line) => isRearranged || !others.has(keyOf(line))).map((line) => ({ ...line, change }));
  return [...only(old, has, 'removed'), ...only(young, had, 'added')];
}

/** What differs between two states of a document or record, field by field, and within a list item by item. */
export function fieldChanges(before: Fields | null, after: Fields | null): FieldChange[] {
  const [old, young] = [Object.fromEntries(entriesOf(before ?? {})), Object.fromEntries(entriesOf(after ?? {}))];
  return entriesOf({ ...old, ...young }).flatMap(([field]) => changesIn(field, old[field], young[field]));
}
