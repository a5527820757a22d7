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

interface Found extends Value {
  slot: Slot;
}

/** "Physics and chemistry at Ulm" makes two rows with one place, and "at Ulm in 1900 and at Bern" two apart. */
export function fillSlots(relation: Relation, scope: Scope, lexis: Lexis): Row[] {
  const { items, from, to } = scope;
  const slots = relation.slots.filter(({ when }) => triggeredBy(when, scope));
  let filled = new Map<string, string[]>();
  const groups = [filled];
  let last: Found | undefined;

  for (let start = from; start < to; start++) {
    const between = items.slice(last?.end ?? from, start);
    if (scope.isChain && between.length > 2) break;
    const mayRepeat = !relation.once && between.some(separates);
    const used = slots.filter(({ attribute }) => filled.has(attribute));
    const open = slots.filter((slot) => mayRepeat || !used.includes(slot));
    const governed = firstOf(open, (slot) => governedValue(slot, scope, start, lexis));
    // A list needs a conjunction somewhere, since a bare comma may bring the subject.
    const isListed =
      mayRepeat &&
      between.every((item) => separates(item) || is(item, 'DET')) &&
      items.slice(last?.end, to).some((item) => is(item, 'CCONJ'));
    const listed = isListed && last ? listedValue(used, last.slot, items, start, lexis) : undefined;
    const found = governed ?? listed;
    if (!found) continue;

    const { attribute } = found.slot;
    if (found === listed && attribute === last?.slot.attribute) filled.get(attribute)?.push(found.text);
    else {
      if (filled.has(attribute)) groups.push((filled = new Map<string, string[]>()));
      filled.set(attribute, [found.text]);
    }
    const bracketed = scope.isTerse ? undefined : items[found.end - 1]?.bracketed;
    for (const [name, value] of bracketed ? openingOf(bracketed, relation, lexis) : []) {
      if (!filled.has(name)) filled.set(name, [value]);
    }
    last = found;
    start = found.end - 1;
  }
  return groups.flatMap(rowsOf).slice(0, MAX_ROWS);
}

function separates(item: Item | undefined): boolean {
  return is(item, 'CCONJ') || item?.text === ',';
}

function firstOf(slots: Slot[], find: (slot: Slot) => Value | undefined): Found | undefined {
  for (const slot of slots) {
    const value = find(slot);
    if (value) return { ...value, slot };
  }
  return undefined;
}

function governedValue(slot: Slot, scope: Scope, start: number, lexis: Lexis): Value | undefined {
  const { items, from, isTerse } = scope;
  if (isGoverned(slot, scope, start, lexis)) return valueAt(items, start, slot.domain, slot.surely, lexis);
  const isAtBreak = start === from || items[start - 1]?.text === ',' || items[start - 1]?.kind === 'date';
  const isOpen = isTerse && isAtBreak && !mayBeAlias(scope, start, slot);
  return isOpen ? valueAt(items, start, slot.domain, true, lexis) : undefined;
}

/** After "and" comes another object of the trigger, as in "a BA from Yale and an MA", or more of the last value. */
function listedValue(used: Slot[], last: Slot, items: readonly Item[], start: number, lexis: Lexis): Found | undefined {
  const objects = used.filter(({ governors }) => governors.some(([word]) => word === DIRECTLY));
  return firstOf([...objects, last], (slot) => valueAt(items, start, slot.domain, slot !== last || slot.surely, lexis));
}

/** What brackets after a value begin with: `Relativity (1916)`. */
function openingOf(items: Item[], relation: Relation, lexis: Lexis): Row {
  const scope = { items, from: 0, to: Math.min(items.length, MAX_MODIFIERS), isTerse: true, isChain: true };
  return fillSlots(relation, scope, lexis)[0] ?? new Map<string, string>();
}

/** After the trigger and before the date, brackets often give the subject another name. */
function mayBeAlias({ items, from, to, trigger }: Scope, start: number, { domain }: Slot): boolean {
  if (!domain.recognizers.some(({ kind }) => kind === 'phrase')) return false;
  if (trigger !== undefined && start === from) return true;
  // "(Nîmes, 1663 – Voorburg, 1719)": the second half has no alias, so it shows what the first half holds.
  if (isDash(items[to]) && items[to + 1]?.kind === 'phrase' && items[start + 2]?.kind === 'date') return false;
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
