import type { Cue, Relation, Slot } from '../schema/schema.js';
import { valueAt, type Lexis, type Value } from './recognize.js';
import { cueAt, is, isAmong, isDash, type Item } from './stretches.js';

/** The governor of a value that follows its trigger with no preposition. */
const DIRECTLY = 'directly';
const MAX_MODIFIERS = 6;
const MAX_ROWS = 24;

/** The items in which a trigger's attributes are looked for. */
export interface Scope {
  items: readonly Item[];
  from: number;
  to: number;
  /** Where the trigger starts, if it is a word. */
  trigger?: number;
  /** Brackets leave their prepositions out. */
  isTerse?: boolean;
  /** Each value must follow the last at once, with only its governor between. */
  isChain?: boolean;
}

export type Row = Map<string, string>;

export function triggeredBy(cues: Cue[], { items, trigger }: Scope): boolean {
  return cues.length === 0 || (trigger !== undefined && cues.some((cue) => cueAt(cue, items, trigger)));
}

/** "Physics and chemistry at Ulm" makes two rows with one place, and "at Ulm in 1900 and at Bern" two apart. */
export function fillSlots(relation: Relation, scope: Scope, lexis: Lexis): Row[] {
  const { items, from, to } = scope;
  const slots = relation.slots.filter(({ when }) => triggeredBy(when, scope));
  const groups = [new Map<string, string[]>()];
  let last: { slot?: Slot; end: number } = { end: from };

  for (let start = from; start < to; start++) {
    const between = items.slice(last.end, start);
    if (scope.isChain && between.length > 2) break;
    const separates = between.some((item) => is(item, 'CCONJ') || item.text === ',');
    const isListed = separates && between.every((item) => is(item, 'CCONJ', 'DET') || item.text === ',');
    const filled = groups.at(-1) ?? new Map<string, string[]>();
    const find = (slot: Slot, surely: boolean): { slot: Slot; value: Value } | undefined => {
      const value = valueAt(items, start, slot.domain, surely, lexis);
      return value && { slot, value };
    };

    // A list goes on only with names that are joined by a conjunction; a bare comma may bring the subject.
    const goesOn = isListed && !relation.once && items.slice(last.end, to).some((item) => is(item, 'CCONJ'));
    const another = goesOn && last.slot ? find(last.slot, last.slot.surely) : undefined;
    const isAlone = [...filled.keys()].at(-1) === last.slot?.attribute;
    const found =
      another ??
      slots
        .filter(({ attribute }) => !filled.has(attribute) || (separates && !relation.once))
        .map((slot) => {
          if (isGoverned(slot, scope, start, lexis)) return find(slot, slot.surely);
          const isOpen = scope.isTerse && (start === from || items[start - 1]?.text === ',');
          return isOpen && !mayBeAlias(scope, start, slot) ? find(slot, true) : undefined;
        })
        .find(Boolean);
    if (!found) continue;

    const { attribute } = found.slot;
    if (another && isAlone) filled.get(attribute)?.push(found.value.text);
    else if (filled.has(attribute)) groups.push(new Map([[attribute, [found.value.text]]]));
    else filled.set(attribute, [found.value.text]);
    const inner = scope.isTerse ? undefined : items[found.value.end - 1]?.bracketed;
    const [more = []] = inner
      ? fillSlots(
          relation,
          { items: inner, from: 0, to: Math.min(inner.length, MAX_MODIFIERS), isTerse: true, isChain: true },
          lexis,
        )
      : [];
    const current = groups.at(-1);
    for (const [name, value] of more) if (!current?.has(name)) current?.set(name, [value]);
    last = { slot: found.slot, end: found.value.end };
    start = found.value.end - 1;
  }
  return groups.flatMap(rowsOf).slice(0, MAX_ROWS);
}

/** After the trigger and before the date, brackets often give the subject another name. */
function mayBeAlias({ items, from, to, trigger }: Scope, start: number, { domain }: Slot): boolean {
  if (!domain.recognizers.some(({ kind }) => kind === 'phrase')) return false;
  if (trigger !== undefined && start === from) return true;
  return items[start]?.feature === null && items.slice(start, to).some(({ kind }) => kind === 'date');
}

function rowsOf(group: Map<string, string[]>): Row[] {
  let rows: Row[] = [new Map<string, string>()];
  for (const [attribute, values] of group) {
    rows = rows.flatMap((row) => values.map((value) => new Map(row).set(attribute, value))).slice(0, MAX_ROWS);
  }
  return rows;
}

/** Articles and modifiers may stand between a governor and its value. */
function isGoverned({ governors }: Slot, { items, from, trigger }: Scope, start: number, lexis: Lexis): boolean {
  if (governors.length === 0) return true;
  for (let at = start; at >= Math.max(from, start - MAX_MODIFIERS); at--) {
    const governs = (cue: Cue) =>
      cue[0] === DIRECTLY ? at === from && trigger !== undefined : cueAt(cue, items, at - cue.length);
    if (governors.some(governs)) return true;
    const before = items[at - 1];
    const isPossessor = before?.form.startsWith('poss') ?? false;
    const isModifier = is(before, 'DET', 'ADJ', 'ADV', 'NOUN') || before?.kind === 'number' || isPossessor;
    if (!isModifier || isDash(before) || isAmong(before, lexis.possessives)) return false;
  }
  return false;
}
