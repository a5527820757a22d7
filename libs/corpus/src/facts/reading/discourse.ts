import { isCapitalized } from '../../phrases/patterns.js';
import type { Domain } from '../schema/schema.js';
import { isPartOf, wordsOf } from '../values.js';
import type { Mention } from './clauses.js';
import { is, isAmong, type Item } from './stretches.js';

const MAX_TOPICS = 8;
const MAX_NAMESAKES = 50;
const MAX_NAMES = 12;

/** Someone or something that a text tells of. */
export interface Referent {
  /** As they were written, the first mention first. */
  names: string[];
  gender?: number;
  /** Brought in as someone's relative, and so not what the text is about. */
  isAside: boolean;
}

/** Follows the names and pronouns of one domain through a text. */
export class Discourse {
  private readonly byWord = new Map<string, Referent[]>();
  /** The subjects of recent sentences, the latest first. */
  private topics: Referent[] = [];
  /** A relative who was the subject of the sentence before. */
  private aside?: Referent;

  constructor(
    private readonly domain: Domain,
    private readonly titles: ReadonlySet<string>,
    private readonly isMember: (item: Item) => boolean,
  ) {}

  get topic(): Referent | undefined {
    return this.topics[0];
  }

  resolve(items: readonly Item[], mention: Mention): Referent | undefined {
    const { others, through, genders } = this.domain;
    const words = items.slice(mention.start, mention.head + 1);
    const [head, possessor] = [items[mention.head], items[mention.possessor ?? -1]];
    if (!head) return undefined;
    if (possessor && words.some((word) => isAmong(word, through))) return this.referentOf(possessor);

    const relative = words.findLast((word) => is(word, 'NOUN') && isAmong(word, others));
    if (!relative) return this.referentOf(head);
    const name = head.kind === 'phrase' ? head : items[mention.apposed ?? -1];
    if (!name) return undefined;
    const known = this.namesakes(name.text).find(({ isAside }) => isAside);
    return known ?? this.introduce({ names: [name.text], gender: genders.get(relative.lemma), isAside: true });
  }

  /** Notes a sentence's subject, which the pronouns after it may mean. */
  advance(items: readonly Item[], subject: Mention | undefined, referent: Referent | undefined): void {
    const head = items[subject?.head ?? -1];
    const isNew = referent !== undefined && !this.topics.includes(referent);
    this.aside = referent?.isAside && this.topics.length > 0 ? referent : undefined;
    if (!referent || this.aside) return;
    // "Planck invited him" is still about him.
    const isObject = (item: Item) => item !== head && this.domain.pronouns.has(item.key) && item.form.includes('4th');
    const isDoubtful = head?.feature === null && !head.text.includes(' ');
    if (isNew && this.topics.length > 0 && (isDoubtful || items.some(isObject))) return;
    this.topics = [referent, ...this.topics.filter((topic) => topic !== referent)].slice(0, MAX_TOPICS);
  }

  /** The one whom a name or pronoun means. `isCertain` overrules the name's feature. */
  referentOf(item: Item, isCertain = false): Referent | undefined {
    if (is(item, 'PRON', 'DET')) return this.byPronoun(item);
    // At the start of a sentence, a surname such as Hopper may have been taken for a noun.
    if (item.kind !== 'phrase' && !(item.kind === 'word' && isCapitalized(item.text))) return undefined;
    const namesakes = this.namesakes(item.text);
    const known = this.topics.find((topic) => namesakes.includes(topic)) ?? namesakes[0];
    if (known || item.kind !== 'phrase' || !(isCertain || this.isMember(item))) return known;
    const gender = this.domain.genders.get(wordsOf(item.text)[0] ?? '');
    return this.introduce({ names: [item.text], gender, isAside: false });
  }

  introduce(referent: Referent): Referent {
    for (const name of referent.names) this.index(referent, name);
    return referent;
  }

  alias(referent: Referent, name: string): void {
    if (referent.names.includes(name) || referent.names.length >= MAX_NAMES) return;
    referent.names.push(name);
    this.index(referent, name);
  }

  private byPronoun(item: Item): Referent | undefined {
    const gender = this.domain.pronouns.get(item.key);
    if (gender === undefined) return undefined;
    // "His father was… His mother was…": a possessive passes over the relative.
    const candidates = this.aside && !item.form.startsWith('poss') ? [this.aside, ...this.topics] : this.topics;
    const found = candidates.find((candidate) => (candidate.gender ?? gender) === gender);
    if (found) found.gender = gender;
    return found;
  }

  private namesakes(name: string): Referent[] {
    const all = wordsOf(name);
    const [first = '', ...rest] = all;
    const hasTitle = rest.length > 0 && this.titles.has(first);
    // Dr. Curie is Pierre Curie, but Mrs Curie is not.
    const gender = hasTitle ? this.domain.genders.get(first) : undefined;
    return (this.byWord.get(all.at(-1) ?? '') ?? [])
      .filter((each) => gender === undefined || (each.gender ?? gender) === gender)
      .filter(({ names }) => names.some((each) => isPartOf(hasTitle ? rest : all, wordsOf(each))));
  }

  private index(referent: Referent, name: string): void {
    for (const word of wordsOf(name)) {
      const earlier = (this.byWord.get(word) ?? []).filter((each) => each !== referent);
      this.byWord.set(word, [...earlier.slice(-MAX_NAMESAKES), referent]);
    }
  }
}
