import type { Schema } from '../schema/schema.js';
import { is, isAmong, type Item } from './stretches.js';

/** How far a subject may stand from its verb. It also bounds the work on a sentence that never ends. */
const REACH = 80;

/** A noun phrase, by the positions of its items. */
export interface Mention {
  start: number;
  head: number;
  possessor?: number;
  /** The name after `his father,`. */
  apposed?: number;
}

/** Finds subjects from word classes alone, without parsing. */
export class Clauses {
  constructor(
    private readonly items: readonly Item[],
    private readonly schema: Schema,
    /** Nouns such as `son`, which are someone else even where they are no subject. */
    private readonly others: ReadonlySet<string>,
  ) {}

  /** The subject of the main clause. */
  main(): Mention | undefined {
    const verb = this.mainVerb(0);
    return verb < 0 ? undefined : this.ofVerb(verb, verb - REACH, false);
  }

  /** Whom a trigger tells of: a verb's subject, or a noun's possessor. */
  of(index: number): Mention | undefined {
    const floor = index - REACH;
    if (!is(this.items[index], 'NOUN', 'PROPN') || this.isParticiple(index)) return this.ofVerb(index, floor);
    const { possessor } = this.mentionEndingAt(index);
    // The master of "a master's degree" is nobody.
    const isOwned =
      possessor !== undefined && (!is(this.items[possessor], 'NOUN') || isAmong(this.items[possessor], this.others));
    if (isOwned) return this.mentionEndingAt(possessor);
    const verb = this.verbBefore(index, floor);
    return verb < 0 ? (this.main() ?? this.firstFree(0, index)) : this.ofVerb(verb, floor);
  }

  mentionEndingAt(head: number): Mention {
    const { items } = this;
    if (is(items[head], 'PRON')) return { start: head, head };
    let start = head;
    while (start > head - REACH && this.modifies(start - 1)) start--;
    const before = items[start - 1];
    const mention: Mention = { start: is(before, 'DET') ? start - 1 : start, head };
    if (isAmong(before, this.schema.possessives) && start > 1) {
      mention.possessor = start - 2;
      mention.start = start - 2;
      while (mention.start > head - REACH && (this.modifies(mention.start - 1) || this.determines(mention.start - 1))) {
        mention.start--;
      }
    } else if (before?.form.startsWith('poss')) mention.possessor = mention.start = start - 1;
    const isApposed = is(items[head], 'NOUN') && items[head + 1]?.text === ',' && items[head + 2]?.kind === 'phrase';
    return isApposed ? { ...mention, apposed: head + 2 } : mention;
  }

  private ofVerb(verb: number, floor: number, looksAhead = true): Mention | undefined {
    const { items } = this;
    let before = verb - 1;
    while (before > floor && (is(items[before], 'AUX', 'ADV') || this.isNegation(before))) before--;
    const isBare = !items.slice(before + 1, verb + 1).some((item) => is(item, 'AUX')) && this.isParticiple(verb);
    const earlier = this.verbBefore(before + 1, floor);
    const inherited = () => (earlier < 0 ? undefined : this.ofVerb(earlier, floor, looksAhead));

    const isRelative = isAmong(items[before], this.schema.relatives);
    if (isRelative) before--;
    const hasComma = items[before]?.text === ',';
    if (isRelative || (isBare && earlier >= 0)) {
      const head = hasComma ? before - 1 : before;
      if (this.isNominal(head)) {
        const mention = this.mentionEndingAt(head);
        const isOther = isAmong(items[head], this.others) && !is(items[mention.start - 1], 'AUX');
        const isName = items[head]?.kind === 'phrase' && !this.isAttribute(mention, earlier);
        if (isOther || isName) return mention;
        if (earlier < 0) return this.firstFree(0, before + 1);
        // "Is a poet who…" goes on about the subject, and "met a poet who…" does not.
        return is(items[earlier], 'AUX') || (hasComma && !isRelative) ? inherited() : mention;
      }
    }
    // As in a reference work: "Bohr, Niels; born 1885".
    if (isBare && earlier < 0 && items[before]?.text === ';') return this.firstFree(0, before);
    const own = this.isNominal(before) || hasComma ? this.ownSubject(earlier, before, floor) : undefined;
    if (own) return own;
    if (earlier >= 0) return inherited();
    // A participle that opens the sentence: "Born in Ulm, he…".
    const main = looksAhead ? this.mainVerb(verb + 1) : -1;
    return main < 0 ? undefined : this.ofVerb(main, main - REACH, false);
  }

  /** The subject that stands between the verb before and this one. */
  private ownSubject(earlier: number, last: number, floor: number): Mention | undefined {
    const { items } = this;
    const limit = Math.max(earlier, floor, -1);
    const opens = (index: number) => is(items[index], 'CCONJ', 'SCONJ') || /^[;:]$/.test(items[index]?.text ?? '');
    const openerBefore = (index: number, test: (index: number) => boolean) => {
      while (index > limit && !test(index)) index--;
      return index;
    };
    if (items[last]?.text !== ',') {
      const opener = openerBefore(last, (index) => opens(index) || items[index]?.text === ',');
      return this.firstFree(opener + 1, last + 1) ?? (earlier < 0 ? this.firstFree(limit + 1, last + 1) : undefined);
    }
    if (earlier < 0) return this.firstFree(limit + 1, last);
    const isOpening = !this.isFinite(earlier);
    const opener = isOpening
      ? items.findIndex(({ text }, at) => at > earlier && text === ',')
      : openerBefore(last, opens);
    const mention = opener > limit ? this.firstFree(opener + 1, last) : undefined;
    return isOpening || mention?.apposed !== undefined ? mention : undefined;
  }

  /** The first noun phrase that no preposition governs. */
  private firstFree(from: number, to: number): Mention | undefined {
    for (let head = from; head < to; head++) {
      const continues = this.modifies(head) && (this.modifies(head + 1) || this.isNominal(head + 1));
      const isPronoun = is(this.items[head + 1], 'PRON');
      if (!this.isNominal(head) || (continues && !isPronoun && head + 1 < to)) continue;
      if (isAmong(this.items[head + 1], this.schema.possessives)) continue;
      const mention = this.mentionEndingAt(head);
      if (!is(this.items[mention.start - 1], 'ADP') || (head === to - 1 && is(this.items[head], 'PRON')))
        return mention;
    }
    return undefined;
  }

  /** In "is a poet from Ulm who…", Ulm only describes the poet; in "is the son of Hermann, who…" Hermann is meant. */
  private isAttribute({ start }: Mention, earlier: number): boolean {
    if (!is(this.items[earlier], 'AUX') || !is(this.items[start - 1], 'ADP')) return false;
    return !this.items.slice(earlier, start).some((item) => isAmong(item, this.others));
  }

  private mainVerb(from: number): number {
    for (let index = from; index < Math.min(from + REACH, this.items.length); index++) {
      if (this.isFinite(index)) return index;
    }
    return -1;
  }

  /** A past tense is often taken for a participle, so the word before decides too. */
  private isFinite(index: number): boolean {
    const { items } = this;
    if (index === 0 || !is(items[index], 'VERB', 'AUX') || is(items[index - 1], 'CCONJ', 'ADP', 'SCONJ')) return false;
    if (isAmong(items[index - 1], this.schema.relatives)) return false;
    const before = is(items[index - 1], 'ADV') ? index - 2 : index - 1;
    return this.isNominal(before) || /^(past|pres)/.test(items[index]?.form ?? '');
  }

  private isParticiple(index: number): boolean {
    return this.items[index]?.form === 'part' || is(this.items[index], 'ADJ');
  }

  private isNegation(index: number): boolean {
    return is(this.items[index], 'PART') && is(this.items[index - 1], 'AUX');
  }

  private verbBefore(index: number, floor: number): number {
    for (let at = index - 1; at >= Math.max(floor, 0); at--) {
      if (is(this.items[at], 'VERB', 'AUX') && !this.modifies(at)) return at;
    }
    return -1;
  }

  private isNominal(index: number): boolean {
    return is(this.items[index], 'NOUN', 'PROPN', 'PRON') && !this.determines(index);
  }

  private determines(index: number): boolean {
    return is(this.items[index], 'DET') || (this.items[index]?.form.startsWith('poss') ?? false);
  }

  private modifies(index: number): boolean {
    const [before, item] = [this.items[index - 1], this.items[index]];
    if (item?.text === '-') return before?.end === item.start;
    if (is(item, 'VERB')) return before?.text === '-' || (this.determines(index - 1) && this.isParticiple(index));
    return is(item, 'ADJ', 'NOUN', 'PROPN') || item?.kind === 'number';
  }
}
