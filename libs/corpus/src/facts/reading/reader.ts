import type { Sentence } from '../../encoding/units.js';
import type { Relation, Schema } from '../schema/schema.js';

import { lifeScope, namesBefore } from './brackets.js';
import { Clauses, type Mention } from './clauses.js';
import { Discourse, type Referent } from './discourse.js';
import { FactTable, type Fact } from './fact-table.js';
import { hasFeature, type Lexis } from './recognize.js';
import { fillSlots, triggeredBy, type Row, type Scope } from './slots.js';
import { cueAt, is, isAmong, isDash, stretchesOf, type Item, type Stretch } from './stretches.js';

const MAX_SCOPE = 60;

/** Finds one relation's facts in one text, a sentence at a time. */
export class FactReader {
  private readonly table: FactTable;
  private readonly discourse: Discourse;
  private readonly lexis: Lexis;
  private sentence = '';

  constructor(
    private readonly schema: Schema,
    private readonly relation: Relation,
    isA: Lexis['isA'],
    text: string,
  ) {
    const { domain } = relation.subject;
    this.table = new FactTable(relation, schema.months, text);
    this.lexis = { isA, possessives: schema.possessives };
    this.discourse = new Discourse(domain, schema.titles, (item) =>
      domain.recognizers.some(
        (each) => each.kind === 'phrase' && !each.loose && hasFeature(item, each.features, this.lexis),
      ),
    );
  }

  get facts(): Fact[] {
    return this.table.facts;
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
    this.readInverses(main);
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
    const { triggers, beside } = this.relation;
    const clauses = this.clausesOf(stretch);
    for (const [index, item] of items.entries()) {
      if (item.kind === 'phrase' && beside && item.feature !== null) {
        const scope = { items, from: index + 1, to: Math.min(index + 3, items.length), isChain: true };
        this.record(scope, () => this.discourse.referentOf(item));
      }
      // The physicist Max Born triggers nothing.
      if (item.kind === 'phrase' && index > 0 && !is(items[index - 1], 'DET', 'PRON')) continue;
      const length = Math.max(0, ...triggers.filter((cue) => cueAt(cue, items, index)).map((cue) => cue.length));
      if (length === 0 || this.isExcepted(items, index)) continue;

      const mention = clauses.of(index);
      const from = index + length;
      const scope = { items, from, to: this.scopeEnd(stretch, from), trigger: index, isTerse: !!stretch.outer };
      const isOwn =
        !stretch.outer || (mention !== undefined && mention.head < index && this.isPersonal(items, mention, index));
      const subjectOf = () => {
        if (!isOwn) return this.ownerOf(stretch, true);
        // A reference work may leave the subject out: "Born in Ulm, studied in Zürich."
        const implied = index === 0 ? this.discourse.topic : undefined;
        const referent = mention ? this.discourse.resolve(items, mention) : implied;
        const name = items[from];
        // "Born Maria Skłodowska in Warsaw"
        if (referent && this.relation.once && name?.kind === 'phrase') this.discourse.alias(referent, name.text);
        return referent;
      };
      this.record(scope, subjectOf, isOwn && mention ? leadOf(items, mention, index) : undefined);
    }
  }

  private readInverses(stretch: Stretch): void {
    const { items } = stretch;
    for (const { attribute, cues } of this.relation.inverses) {
      for (const index of items.keys()) {
        const cue = cues.find((each) => cueAt(each, items, index));
        const value = cue && items[this.clausesOf(stretch).of(index)?.head ?? -1];
        if (!cue || value?.kind !== 'phrase' || this.isExcepted(items, index)) continue;
        const name = items.slice(index + cue.length).find((item) => !is(item, 'DET', 'ADJ', 'NOUN'));
        const subject = name?.kind === 'phrase' && this.discourse.referentOf(name);
        if (subject) this.table.add(subject, new Map([[attribute, value.text]]), this.sentence);
      }
    }
  }

  /** In an exception, `_` is the trigger's first word; without it the exception starts there. */
  private isExcepted(items: readonly Item[], trigger: number): boolean {
    return this.relation.exceptions.some((cue) => {
      const gap = cue.indexOf('_');
      if (gap < 0) return cueAt(cue, items, trigger);
      return cueAt(cue.slice(0, gap), items, trigger - gap) && cueAt(cue.slice(gap + 1), items, trigger + 1);
    });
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
    if (subject) for (const row of rows) this.table.add(subject, row, this.sentence);
  }

  private clausesOf({ items }: Stretch): Clauses {
    return new Clauses(items, this.schema, this.relation.subject.domain.others);
  }
}

/** What stands before the first verb and belongs to it: `In 1905 he…`, `His book Relativity was…`. */
function leadOf(items: readonly Item[], subject: Mention, trigger: number): Scope | undefined {
  if (trigger > MAX_SCOPE || subject.head > trigger) return undefined;
  if (items.slice(0, trigger).some((item) => is(item, 'VERB'))) return undefined;
  if (subject.possessor === undefined) return { items, from: 0, to: subject.start, isChain: true };
  return { items, from: subject.possessor + 1, to: trigger };
}
