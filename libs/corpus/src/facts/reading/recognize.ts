import { spell } from '../../phrases/merge.js';
import { isCapitalized } from '../../phrases/patterns.js';
import { NO_FEATURE } from '../schema/domains.js';
import { plain, type Domain, type Recognizer } from '../schema/schema.js';
import { is, isAmong, isDash, type Item } from './stretches.js';

const MAX_GROUP = 12;

export interface Lexis {
  isA: (feature: string, general: string) => boolean;
  possessives: ReadonlySet<string>;
}

export interface Value {
  text: string;
  end: number;
}

/** The value of a domain that starts at an item, by the first recognizer that finds one. */
export function valueAt(
  items: readonly Item[],
  start: number,
  domain: Domain,
  surely: boolean,
  lexis: Lexis,
): Value | undefined {
  for (const recognizer of domain.recognizers) {
    let end = surely && recognizer.loose ? start : endOf(items, start, recognizer, lexis);
    if (end === start) continue;
    if (recognizer.kind === 'words') {
      const bare = end;
      if (isAmong(items[end], domain.complements)) end = complementEnd(items, end, lexis);
      // "A paper on light" is a citation, and "two papers" is not.
      if (recognizer.loose && end === bare) continue;
    }
    return { text: spell(items.slice(start, end)), end };
  }
  return undefined;
}

export function hasFeature({ feature }: Item, features: string[], { isA }: Lexis): boolean {
  if (features.length === 0) return true;
  return features.some((wanted) => (feature === null ? wanted === NO_FEATURE : isA(feature, wanted)));
}

function endOf(items: readonly Item[], start: number, recognizer: Recognizer, lexis: Lexis): number {
  const item = items[start];
  if (!item) return start;
  const one = (isFound: boolean) => (isFound ? start + 1 : start);
  switch (recognizer.kind) {
    case 'date':
    case 'number':
      return one(item.kind === recognizer.kind);
    case 'quoted':
      return one(item.kind === 'quotation');
    case 'phrase': {
      // "In Einstein's house" and "in a Jewish family" name no place.
      const modifies =
        isAmong(items[start + 1], lexis.possessives) || (recognizer.loose && is(items[start + 1], 'NOUN'));
      return one(item.kind === 'phrase' && !modifies && hasFeature(item, recognizer.features, lexis));
    }
    case 'span': {
      const isJoined = isDash(items[start + 1]) || isAmong(items[start + 1], recognizer.words);
      return item.kind === 'date' && isJoined && is(items[start + 2], 'NUM') ? start + 3 : one(item.kind === 'date');
    }
    case 'capitals':
      return titleEnd(items, start, recognizer.words);
    case 'noun':
      return groupEnd(items, start, lexis, (head) => is(head, 'NOUN') && hasFeature(head, recognizer.features, lexis));
    case 'words':
      return groupEnd(items, start, lexis, (head) => isListed(head, recognizer.words));
  }
}

function isListed(head: Item, words: Set<string>): boolean {
  return isAmong(head, words) || words.has(plain(head.text.slice(head.text.lastIndexOf(' ') + 1)));
}

/** Adjectives and nouns, up to the last that may be their head. */
function groupEnd(items: readonly Item[], start: number, lexis: Lexis, isHead: (item: Item) => boolean): number {
  let end = start;
  for (const [offset, item] of items.slice(start, start + MAX_GROUP).entries()) {
    const before = offset > 0 ? items[start + offset - 1] : undefined;
    const joins = before?.end === item.start && (item.text === '-' || before.text === '-');
    const possesses = isAmong(item, lexis.possessives) && end > start;
    if (item.kind === 'quotation' || !(is(item, 'ADJ', 'NOUN', 'PROPN') || joins || possesses)) break;
    if (possesses || (isHead(item) && !is(items[start + offset + 1], 'NOUN'))) end = start + offset + 1;
  }
  return end;
}

/** A complement with an article is a thing of its own: `director of the Institute`. */
function complementEnd(items: readonly Item[], preposition: number, lexis: Lexis): number {
  const isPlain = (item: Item) => is(item, 'NOUN') || (item.kind === 'phrase' && !item.text.includes(' '));
  const end = groupEnd(items, preposition + 1, lexis, isPlain);
  return end > preposition + 1 ? end : preposition;
}

function titleEnd(items: readonly Item[], start: number, smallWords: Set<string>): number {
  let end = start;
  for (const [offset, item] of items.slice(start, start + 2 * MAX_GROUP).entries()) {
    if (item.kind !== 'date' && isCapitalized(item.text) && start + offset > 0) end = start + offset + 1;
    else if (offset === 0 || !smallWords.has(item.key)) break;
  }
  return end;
}
