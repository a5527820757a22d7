import type { Sentence } from '../../encoding/units.js';
import type { Relation, Schema } from '../schema/schema.js';
import { calendarOf, compareDates } from '../values.js';
import { lifeScope, namesBefore } from './brackets.js';
import { Clauses, type Mention } from './clauses.js';
import { Discourse, type Referent } from './discourse.js';
import { hasFeature, type Lexis } from './recognize.js';
import { fillSlots, triggeredBy, type Row, type Scope } from './slots.js';
import { cueAt, is, isAmong, isDash, stretchesOf, type Item, type Stretch } from './stretches.js';

const MAX_SCOPE = 60;

/** A row of a virtual relation. */
export interface Fact {
  text: string;
  subject: Referent;
  /** The first sentence that tells of it. */
  sentence: string;
  cells: Map<string, { value: string; sentence: string }>;
}

/** Finds one relation's facts in one text, a sentence at a time. */
export class FactReader {
  readonly facts: Fact[] = [];
  private readonly bySubject = new Map<Referent, Fact>();
  private readonly discourse: Discourse;
  private readonly lexis: Lexis;
  private sentence = '';

  constructor(
    private readonly schema: Schema,
    private readonly relation: Relation,
    isA: Lexis['isA'],
    private readonly text: string,
  ) {
    const { domain } = relation.subject;
    this.lexis = { isA, possessives: schema.possessives };
    this.discourse = new Discourse(domain, (item) =>
      domain.recognizers.some(
        (each) => each.kind === 'phrase' && !each.loose && hasFeature(item, each.features, this.lexis),
      ),
    );
  }

  read({ text, units }: Sentence): void {
    this.sentence = text;
    const [main, ...brackets] = stretchesOf(units, this.schema.copulas);
    const subject = this.clausesOf(main).main() ?? this.headword(main);
    const referent = subject && this.discourse.resolve(main.items, subject);
    // Within a sentence, a pronoun means its subject before any other.
    const isNamed = main.items[subject?.head ?? -1]?.kind === 'phrase' && !referent?.isAside;
    if (isNamed) this.discourse.advance(main.items, subject, referent);
    for (const stretch of brackets) this.readBrackets(stretch);
    this.readTriggers(main);
    if (!isNamed) this.discourse.advance(main.items, subject, referent);
  }

  /** The name that opens a heading or an entry of a list, which has no verb. */
  private headword({ items }: Stretch): Mention | undefined {
    return items[0]?.kind === 'phrase' ? { start: 0, head: 0 } : undefined;
  }

  private readBrackets(stretch: Stretch): void {
    const life = lifeScope(stretch, this.relation, this.schema.months);
    if (life)
      this.record(life, () =>
        this.ownerOf(
          stretch,
          life.items.some(({ kind, text }) => kind === 'date' && text.includes(' ')),
        ),
      );
    this.readTriggers(stretch);
  }

  private readTriggers(stretch: Stretch): void {
    const { items } = stretch;
    const { triggers, exceptions, beside } = this.relation;
    const clauses = this.clausesOf(stretch);
    for (const [index, item] of items.entries()) {
      if (item.kind === 'phrase' && beside && item.feature !== null) {
        const scope = { items, from: index + 1, to: Math.min(index + 3, items.length), isChain: true };
        this.record(scope, () => this.discourse.referentOf(item));
      }
      // The physicist Max Born triggers nothing.
      if (item.kind === 'phrase' && index > 0 && !is(items[index - 1], 'DET', 'PRON')) continue;
      const length = Math.max(0, ...triggers.filter((cue) => cueAt(cue, items, index)).map((cue) => cue.length));
      if (length === 0 || exceptions.some((cue) => isExcepted(cue, items, index))) continue;

      const mention = clauses.of(index);
      const from = index + length;
      const scope = { items, from, to: this.scopeEnd(stretch, from), trigger: index, isTerse: !!stretch.outer };
      const isOwn =
        !stretch.outer || (mention !== undefined && mention.head < index && this.isPersonal(items, mention, index));
      const subjectOf = () => {
        if (!isOwn) return this.ownerOf(stretch, true);
        const referent = mention && this.discourse.resolve(items, mention);
        const name = items[from];
        // "Born Maria Skłodowska in Warsaw"
        if (referent && this.relation.once && name?.kind === 'phrase') this.discourse.alias(referent, name.text);
        return referent;
      };
      this.record(scope, subjectOf, isOwn && mention ? leadOf(items, mention, index) : undefined);
    }
  }

  /** In brackets a trigger tells of the name before them, unless they hold a clause with a subject. */
  private isPersonal(items: readonly Item[], { start }: Mention, trigger: number): boolean {
    const { others } = this.relation.subject.domain;
    return items.slice(start, trigger).some((item) => is(item, 'AUX', 'PRON') || isAmong(item, others));
  }

  private ownerOf(stretch: Stretch, isCertain: boolean): Referent | undefined {
    const [head, ...aliases] = namesBefore(stretch, this.relation.subject.domain.aliases);
    const outer = stretch.outer?.stretch;
    const name = outer?.items[head ?? -1];
    if (!outer || head === undefined || !name || is(outer.items[head - 1], 'DET')) return undefined;
    const isApposed =
      outer.items[head - 1]?.text === ',' && isAmong(outer.items[head - 2], this.relation.subject.domain.others);
    const mention = this.clausesOf(outer).mentionEndingAt(isApposed ? head - 2 : head);
    const referent = this.discourse.resolve(outer.items, mention) ?? this.discourse.referentOf(name, isCertain);
    if (!referent) return undefined;
    const trigger = stretch.items.findIndex((_, at) =>
      this.relation.triggers.some((cue) => cueAt(cue, stretch.items, at)),
    );
    const otherNames = [...aliases.map((at) => outer.items[at]), trigger < 0 ? undefined : stretch.items[trigger + 1]];
    for (const other of otherNames) if (other?.kind === 'phrase') this.discourse.alias(referent, other.text);
    if (head === 0) this.discourse.advance([], undefined, referent);
    return referent;
  }

  /** A clause ends at the next verb, or where someone else comes in with a verb of their own. */
  private scopeEnd({ items, outer }: Stretch, from: number): number {
    const limit = Math.min(items.length, from + MAX_SCOPE);
    // "Born and raised in Ulm"
    let end = is(items[from], 'CCONJ') && is(items[from + 1], 'VERB') ? from + 2 : from;
    for (; end < limit; end++) {
      const [before, item] = [items[end - 1], items[end]];
      const isVerb =
        is(item, 'VERB', 'AUX') && !is(before, 'DET') && !(is(before, 'ADP') && is(items[end + 1], 'NOUN'));
      const isPronoun = is(item, 'PRON') && is(items[end + 1], 'VERB', 'AUX');
      const isDeath = outer !== undefined && isDash(item) && before?.end !== item?.start;
      if (isVerb || isPronoun || isDeath || item?.text === ';') break;
    }
    return end;
  }

  private record(scope: Scope, subjectOf: () => Referent | undefined, lead?: Scope): void {
    const { needs } = this.relation;
    const [fronted = []] = lead ? fillSlots(this.relation, lead, this.lexis) : [];
    const isEnough = (row: Row) =>
      row.size > 0 &&
      needs.every(({ attributes, when }) => !triggeredBy(when, scope) || attributes.some((name) => row.has(name)));
    const rows = fillSlots(this.relation, scope, this.lexis)
      .map((row) => new Map([...fronted, ...row]))
      .filter(isEnough);
    const subject = rows.length > 0 ? subjectOf() : undefined;
    if (subject) for (const row of rows) this.add(subject, row);
  }

  private add(subject: Referent, row: Row): void {
    const { text, sentence } = this;
    const earlier = this.bySubject.get(subject);
    const isRepeated =
      earlier?.sentence === sentence && [...row].every(([name, value]) => earlier.cells.get(name)?.value === value);
    if (isRepeated) return;
    if (earlier && this.relation.once) {
      this.complete(earlier, row);
      return;
    }
    const fact = {
      text,
      subject,
      sentence,
      cells: new Map([...row].map(([name, value]) => [name, { value, sentence }])),
    };
    this.facts.push(fact);
    this.bySubject.set(subject, fact);
  }

  /** Adds what is new or more exact. A row with another date tells of someone else, and is left out. */
  private complete({ cells }: Fact, row: Row): void {
    const dates = this.relation.attributes
      .filter(({ order }) => order === 'date')
      .map(({ name }) => {
        const [known = [], told = []] = [cells.get(name)?.value, row.get(name)].map((date) =>
          calendarOf(date ?? '', this.schema.months),
        );
        return { name, differs: Math.abs(compareDates(known, told)) > 0, isFiner: told.length > known.length };
      });
    if (dates.some(({ differs }) => differs)) return;
    for (const [name, value] of row) {
      const isFiner = dates.some((date) => date.name === name && date.isFiner);
      if (!cells.has(name) || isFiner) cells.set(name, { value, sentence: this.sentence });
    }
  }

  private clausesOf({ items }: Stretch): Clauses {
    return new Clauses(items, this.schema, this.relation.subject.domain.others);
  }
}

/** In an exception, `_` is the trigger's first word; without it the exception starts there. */
function isExcepted(cue: readonly string[], items: readonly Item[], trigger: number): boolean {
  const gap = cue.indexOf('_');
  if (gap < 0) return cueAt(cue, items, trigger);
  return cueAt(cue.slice(0, gap), items, trigger - gap) && cueAt(cue.slice(gap + 1), items, trigger + 1);
}

/** What stands before the first verb and belongs to it: `In 1905 he…`, `His book Relativity was…`. */
function leadOf(items: readonly Item[], subject: Mention, trigger: number): Scope | undefined {
  if (trigger > MAX_SCOPE || subject.head > trigger) return undefined;
  if (items.slice(0, trigger).some((item) => is(item, 'VERB'))) return undefined;
  if (subject.possessor === undefined) return { items, from: 0, to: subject.start, isChain: true };
  return { items, from: subject.possessor + 1, to: trigger };
}
