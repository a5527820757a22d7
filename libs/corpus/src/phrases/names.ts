import type { Dictionary } from '../dictionary/words.js';
import type { Token } from '../encoding/units.js';
import type { Context, Grammar } from './grammar.js';
import { isCapitalized, keyOf, matches } from './patterns.js';

/** A longer run of capitals is a heading or a list. */
const MAX_NAME_TOKENS = 16;
const OPENING_CLASSES = ['DET', 'ADP', 'SCONJ', 'CCONJ', 'PRON', 'ADV'];
const INITIAL = /^(\p{Lu}\.)+$|^\p{Lu}$/u;
const REGNAL_NUMBER = /^[IVX]{2,5}$/;
const QUOTE = /^["“”'‘’]$/;

/** Finds the proper phrases of one sentence. */
export class Names {
  constructor(
    private readonly grammar: Grammar,
    private readonly dictionary: Dictionary,
    private readonly tokens: readonly Token[],
    private readonly startsDate: (index: number) => boolean,
  ) {}

  /** Where the name that starts here ends; `start` if there is none. */
  endOf(start: number): number {
    const token = this.tokens[start];
    if (!token || (token.reading.wordClass !== 'PROPN' && !isCapitalized(token.text))) return start;
    const headword = start === 0 ? this.endOfHeadword() : 0;
    if (headword > 0) return headword;
    if (!this.isNameWord(start) && !this.opensName(start)) return start;
    let end = start + 1;
    while (end - start < MAX_NAME_TOKENS) {
      const next = this.extend(start, end);
      if (next === end) break;
      end = next;
    }
    const isNoun = ({ reading }: Token) => reading.wordClass === 'PROPN' || reading.wordClass === 'NOUN';
    return this.tokens.slice(start, end).some(isNoun) ? end : start;
  }

  /** The evidence is tried from the surest to the weakest. */
  featureOf(start: number, end: number, text: string): string | null {
    const { features, hint, context } = this.grammar;
    const keys = this.tokens.slice(start, end).map((token) => keyOf(token.text));
    const [first = '', last = ''] = [keys[0], keys.at(-1)];
    const isLong = keys.length > 1;
    const link = keys.findIndex((key) => this.grammar.lists.link.has(key));
    const head = features.head.get(link > 0 ? (keys[link - 1] ?? '') : last);
    const listed = this.listedFeatures(text, isLong);
    const hinted = this.around(hint, start, end);
    return (
      (isLong ? (head ?? features.opener.get(first)) : undefined) ??
      (isLong && listed.length === 0 ? (features.title.get(first) ?? features.suffix.get(last)) : undefined) ??
      this.around(context, start, end) ??
      listed.find((feature) => feature === hinted) ??
      listed[0] ??
      features.given.get(first) ??
      head ??
      (isLong ? keys.map((key) => features.head.get(key)).find(Boolean) : undefined) ??
      hinted ??
      keys
        .slice(1, -1)
        .map((key) => features.infix.get(key))
        .find(Boolean) ??
      null
    );
  }

  private listedFeatures(text: string, isLong: boolean): string[] {
    if (isLong && !this.dictionary.lists(text)) return [];
    return this.dictionary
      .readingsOf(text)
      .filter(({ known, wordClass }) => known && wordClass === 'PROPN')
      .flatMap(({ features }) => features)
      .flatMap((feature) => this.grammar.names.find((general) => this.dictionary.isA(feature, general)) ?? []);
  }

  private around(contexts: Context[], start: number, end: number): string | undefined {
    const { months, lists } = this.grammar;
    // In "in Einstein's theory" the preposition says nothing of Einstein.
    const possesses = lists.possessive.has(this.key(end));
    return contexts.find(
      ({ before, after }) =>
        !(possesses && after.length === 0) &&
        matches(before, this.tokens, start - before.length, months) &&
        matches(after, this.tokens, end, months),
    )?.feature;
  }

  private extend(start: number, end: number): number {
    const { lists, features } = this.grammar;
    const [key, previous] = [this.key(end), this.key(end - 1)];
    if (this.isNameWord(end) || REGNAL_NUMBER.test(this.tokens[end]?.text ?? '')) return end + 1;
    if (key === '.' && this.touches(end) && this.isShortened(end - 1) && end + 1 < this.tokens.length) return end + 1;
    if (key === ',' && features.suffix.has(this.key(end + 1)) && this.isNameWord(end + 1)) return end + 2;
    if (key === '-' && this.touches(end) && this.touches(end + 1)) {
      const next = this.tokens[end + 1];
      return next && (isCapitalized(next.text) || !next.reading.known) && /^\p{L}/u.test(next.text) ? end + 2 : end;
    }
    if (QUOTE.test(key) && !this.touches(end) && QUOTE.test(this.key(end + 2)) && this.isNameWord(end + 3)) {
      return end + 4;
    }
    if (lists.possessive.has(key)) {
      return features.head.has(this.key(end + 1)) && this.isNameWord(end + 1) ? end + 2 : end;
    }
    const isHeaded = features.head.has(previous) || features.opener.has(previous);
    const bridges = (word: string) =>
      lists.particle.has(word) || lists.joiner.has(word) || (isHeaded && lists.link.has(word));
    let next = end;
    while (next < end + 2 && bridges(this.key(next))) next++;
    if (next > end && this.key(next) === '-') next++;
    if (next > end && this.isNameWord(next)) return next + 1;
    return this.isListed(start, end + 2) ? end + 2 : end;
  }

  /** Capitals from the start of a sentence up to brackets that show them to be a name: `Will Weng (born 1907)`. */
  private endOfHeadword(): number {
    const { lists, context, hint } = this.grammar;
    const isWithin = ({ text }: Token) => isCapitalized(text) || lists.particle.has(text) || lists.link.has(text);
    const end = this.tokens.findIndex((token) => !isWithin(token));
    const [first, last] = [this.tokens[0], this.tokens[end - 1]];
    if (!first || !last || end < 2 || end > MAX_NAME_TOKENS || this.key(end) !== '(') return 0;
    const opensClause = OPENING_CLASSES.includes(first.reading.wordClass) || first.reading.form === 'part';
    if (opensClause || !isCapitalized(first.text) || !isCapitalized(last.text)) return 0;
    return (this.around(context, 0, end) ?? this.around(hint, 0, end)) === undefined ? 0 : end;
  }

  /** As `Joan of Arc` is. */
  private isListed(start: number, end: number): boolean {
    if (!this.isNameWord(end - 1)) return false;
    const words = this.tokens.slice(start, end).map(({ text }) => text);
    return this.dictionary.lists(words.join(' '));
  }

  private isNameWord(index: number): boolean {
    const token = this.tokens[index];
    if (!token) return false;
    const { text, reading } = token;
    if (!isCapitalized(text)) return reading.wordClass === 'PROPN' && !/^[\p{Ll}\p{N}]/u.test(text);
    if (this.startsDate(index)) return false;
    if (reading.wordClass === 'PROPN') return true;
    if (INITIAL.test(text) && (text.length > 1 || this.key(index + 1) === '.')) return reading.wordClass !== 'PRON';
    const isMarked = index > 0 || (reading.wordClass === 'NOUN' && (!reading.known || /^\p{Lu}{2,}$/u.test(text)));
    return isMarked && this.grammar.capitalized.has(reading.wordClass);
  }

  /** The capital of a sentence's first word proves nothing, so it needs a name after it and a reason of its own. */
  private opensName(index: number): boolean {
    const token = this.tokens[index];
    if (!token || !isCapitalized(token.text) || this.startsDate(index)) return false;
    const [key, { features, lists }] = [keyOf(token.text), this.grammar];
    if (features.head.has(key) && lists.link.has(this.key(index + 1))) return this.isNameWord(index + 2);
    if (this.key(index + 1) === '-' && this.touches(index + 1)) return this.isNameWord(index + 2);
    if (!this.isNameWord(index + 1)) return false;
    const isListed = [features.title, features.given, features.opener, lists.particle].some((list) => list.has(key));
    const { wordClass, form, known } = token.reading;
    // "in The Bronx"
    if (wordClass === 'DET' && this.tokens[index - 1]?.reading.wordClass === 'ADP') return true;
    if (isListed || wordClass === 'NOUN' || (!known && wordClass === 'ADJ') || this.isListed(index, index + 2))
      return true;
    // "Rob James was born", but not "Born Maria Skłodowska".
    const mayBeName = index === 0 && form !== 'part' && this.grammar.capitalized.has(wordClass) && wordClass !== 'ADV';
    return mayBeName && this.around(this.grammar.context, 0, this.endOf(1)) !== undefined;
  }

  private isShortened(index: number): boolean {
    const { title, suffix } = this.grammar.features;
    return INITIAL.test(this.tokens[index]?.text ?? '') || title.has(this.key(index)) || suffix.has(this.key(index));
  }

  private touches(index: number): boolean {
    return this.tokens[index - 1]?.end === this.tokens[index]?.start;
  }

  private key(index: number): string {
    return keyOf(this.tokens[index]?.text ?? '');
  }
}
