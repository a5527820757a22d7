export type Fields = Record<string, unknown>;

export interface FieldChange {
  change: 'added' | 'removed';
  field: string;
  /** Which item of a list, where items have names: the inflection of a model's cell. */
  item?: string;
  value: string;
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

  const { from, to, first, last, ...others } = value;
  const parts = entriesOf(others).map(([name, part]) => {
    if (typeof part === 'boolean') return `${part ? '' : 'not '}${inWords(name)}`;
    const isList = Array.isArray(part) && part.length > 1;
    return `${inWords(name)} ${isList ? `(${phrase(part)})` : phrase(part)}`;
  });
  if (typeof from === 'string' && typeof to === 'string') return [`${from || '∅'} → ${to || '∅'}`, ...parts].join(', ');
  if (typeof first === 'number' && typeof last === 'number') return [characters(first, last), ...parts].join(', ');
  return entriesOf({ from, to, first, last })
    .map(([name, part]) => `${name} ${phrase(part)}`)
    .concat(parts)
    .join(', ');
}

function characters(first: number, last: number): string {
  const shown = (point: number) =>
    `${String.fromCodePoint(point)} (U+${point.toString(16).toUpperCase().padStart(4, '0')})`;
  return first === last ? shown(first) : `${shown(first)} to ${shown(last)}`;
}

function linesOf(field: string, value: unknown): Line[] {
  if (value === undefined) return [];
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
