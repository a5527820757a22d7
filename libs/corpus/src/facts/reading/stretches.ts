import type { WordClass } from '../../dictionary/words.js';
import type { Unit } from '../../encoding/units.js';
import { spell } from '../../phrases/merge.js';
import { plain, type Cue } from '../schema/schema.js';

const QUOTES = new Map(Object.entries({ '"': '"', '“': '”', '‘': '’', '«': '»' }));
const MAX_QUOTED_UNITS = 30;

/** A unit, or a short quotation, whose words are no part of the clause around it. */
export interface Item {
  kind: Unit['kind'] | 'quotation';
  text: string;
  start: number;
  end: number;
  key: string;
  lemma: string;
  root: string;
  wordClass: WordClass;
  form: string;
  feature: string | null;
  /** What the brackets right after it hold. */
  bracketed?: Item[];
}

/** A sentence without what it has in brackets, or the inside of one pair. */
export interface Stretch {
  items: Item[];
  /** For brackets: the stretch around them, and how many of its items come before. */
  outer?: { stretch: Stretch; at: number };
}

/** The sentence itself comes first. */
export function stretchesOf(units: readonly Unit[], copulas: ReadonlySet<string>): [Stretch, ...Stretch[]] {
  let open: Stretch = { items: [] };
  const stretches: [Stretch, ...Stretch[]] = [open];
  for (let index = 0, unit = units[0]; unit; unit = units[++index]) {
    const closing = QUOTES.get(unit.text);
    const ahead = closing ? units.slice(index + 1, index + MAX_QUOTED_UNITS) : [];
    const length = ahead.findIndex(({ text }) => text === closing);
    if (length > 0) {
      const text = spell(ahead.slice(0, length)).replace(/[,.]$/, '');
      open.items.push({ ...itemOf(unit), kind: 'quotation', wordClass: 'PROPN', text });
      index += length + 1;
    } else if (unit.text === '(' || unit.text === '[') {
      const before = open.items.at(-1);
      open = { items: [], outer: { stretch: open, at: open.items.length } };
      if (before) before.bracketed ??= open.items;
      stretches.push(open);
    } else if (unit.text === ')' || unit.text === ']') open = open.outer?.stretch ?? open;
    else open.items.push(itemOf(unit));
  }
  for (const { items } of stretches) settle(items, copulas);
  return stretches;
}

/** Facts should not hang on whether `was` was taken for a full verb, `born` for an adjective or `her` for an object. */
function settle(items: Item[], copulas: ReadonlySet<string>): void {
  for (const [index, item] of items.entries()) {
    const [before, after] = [items[index - 1], items[index + 1]];
    if (is(item, 'VERB') && isAmong(item, copulas)) item.wordClass = 'AUX';
    if (item.form.includes('4th') && is(after, 'ADJ', 'NOUN', 'PROPN')) item.form = 'poss';
    const governs = is(after, 'ADP') || after?.kind === 'date' || (is(before, 'AUX') && !is(after, 'NOUN', 'ADJ'));
    if (is(item, 'ADJ') && governs && !is(before, 'DET', 'ADP'))
      Object.assign(item, { wordClass: 'VERB', form: 'part' });
  }
}

function itemOf({ kind, text, start, end, feature, reading }: Unit): Item {
  const wordClass = kind === 'phrase' ? 'PROPN' : kind === 'date' ? 'NUM' : reading.wordClass;
  const [key, lemma, root] = [plain(text), plain(reading.lemma), `root(${plain(reading.root)})`];
  return {
    kind,
    text: text.replace(/\s+/g, ' '),
    start,
    end,
    key,
    lemma,
    root,
    wordClass,
    form: reading.form,
    feature,
  };
}

export function is(item: Item | undefined, ...classes: WordClass[]): boolean {
  return item !== undefined && classes.includes(item.wordClass);
}

export function isDash(item: Item | undefined): boolean {
  return /^[-‐‑‒–—−]+$/.test(item?.text ?? '');
}

export function isAmong(item: Item | undefined, words: Pick<ReadonlySet<string>, 'has'>): boolean {
  return item !== undefined && (words.has(item.key) || words.has(item.lemma));
}

export function cueAt(cue: Cue, items: readonly Item[], start: number): boolean {
  return cue.every((wanted, offset) => {
    const item = items[start + offset];
    if (!item || item.kind === 'quotation') return false;
    return wanted === item.key || wanted === item.lemma || wanted === item.root || (wanted === '-' && isDash(item));
  });
}
