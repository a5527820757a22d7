import { groupBy, tidy } from '#core';
import { asForm, derive, learn, withoutAccents } from '../engine/index.js';
import type { Derivation, Model } from '../models/model.js';
import { sharedEnding } from './likeness.js';

/** The attested forms of one word in one part of speech. */
export interface Table {
  /** The lexeme's accented form. */
  base: string;
  /** Plain forms, by inflection. */
  cells: Map<string, string[]>;
}

/** A model, as far as grouping is concerned, and the tables that it reproduces. */
export interface Group<Member extends Table = Table> {
  /** Set if the store has it already. Such a model is never changed. */
  model?: Model;
  exponent: string;
  cells: Map<string, Derivation[]>;
  members: Member[];
}

function groupOf<Member extends Table>(model: Model): Group<Member> {
  const cells = new Map(model.cells.map(({ inflection, variants }) => [inflection, variants]));
  return { model, exponent: model.exponent, cells, members: [] };
}

/**
 * Puts each table in a group that gives exactly its forms in every attested cell, and adds the groups that this takes.
 * Finding the fewest is set cover, so this is greedy: full and common tables first, then a pass that dissolves each
 * group whose members all fit others. It pauses after every step, for a server to attend to other things.
 */
export function* groupTables<Member extends Table>(
  tables: Member[],
  existing: Model[],
): Generator<undefined, Group<Member>[]> {
  const learned = [];
  for (const table of tables) {
    learned.push({ table, signature: JSON.stringify([...derivationsOf(table)].sort(byInflection)) });
    yield;
  }
  const alike = [...groupBy(learned, ({ signature }) => signature).values()].sort(
    (a, b) => b[0].table.cells.size - a[0].table.cells.size || b.length - a.length,
  );

  const groups = existing.map(groupOf<Member>);
  for (const family of alike) {
    let group: Group<Member> | undefined;
    for (const { table } of family) {
      if (!group || !reproduces(group, table)) group = admit(table, groups);
      group.members.push(table);
      yield;
    }
  }

  const kept = new Set(groups.toSorted((a, b) => b.members.length - a.members.length));
  for (const group of [...kept].reverse()) {
    if (group.model) continue;
    const others = [...kept].filter((other) => other !== group);
    const moves: [Member, Group<Member>][] = [];
    for (const table of group.members) {
      const home = others.find((other) => reproduces(other, table));
      yield;
      if (!home) break;
      moves.push([table, home]);
    }
    if (moves.length < group.members.length) continue;
    for (const [table, home] of moves) home.members.push(table);
    kept.delete(group);
  }
  return [...kept];
}

function reproduces(group: Group, table: Table): boolean {
  return agreement(group, table) === table.cells.size;
}

/** A group that reproduces the table; else the closest that can, once it has the table's other cells; else a new one. */
function admit<Member extends Table>(table: Member, groups: Group<Member>[]): Group<Member> {
  const compatible = [];
  for (const group of groups) {
    const cells = agreement(group, table);
    if (cells === table.cells.size) return group;
    if (cells >= 0 && !group.model) compatible.push({ group, cells, ending: sharedEnding(group.exponent, table.base) });
  }
  const derivations = [...derivationsOf(table)];
  const lacking = (group: Group) => derivations.filter(([inflection]) => !group.cells.has(inflection));
  const closest = compatible
    .sort((a, b) => b.cells - a.cells || b.ending - a.ending)
    .find(({ group }) => lacking(group).every(([, variants]) => formsFrom(group.exponent, variants)))?.group;

  const group = closest ?? { exponent: table.base, cells: new Map<string, Derivation[]>(), members: [] };
  for (const [inflection, variants] of lacking(group)) group.cells.set(inflection, variants);
  if (!closest) groups.push(group);
  return group;
}

/** The number of cells that both have, or -1 if they differ in any. */
function agreement(group: Group, { base, cells }: Table): number {
  let shared = 0;
  for (const [inflection, attested] of cells) {
    const variants = group.cells.get(inflection);
    if (!variants) continue;
    if (variants.length !== attested.length) return -1;
    if (!formsFrom(base, variants)?.every((form) => attested.includes(withoutAccents(form)))) return -1;
    shared++;
  }
  return shared;
}

/** One form for each variant, all different; or nothing, if the word does not allow that. */
export function formsFrom(base: string, variants: Derivation[]): string[] | undefined {
  const forms: string[] = [];
  for (const variant of variants) {
    const form = derive(base, variant);
    if (typeof form !== 'string' || form === '' || form !== tidy(form) || forms.includes(form)) return undefined;
    forms.push(form);
  }
  return forms;
}

function derivationsOf({ base, cells }: Table): Map<string, Derivation[]> {
  return new Map([...cells].map(([inflection, forms]) => [inflection, forms.map((form) => learn(base, asForm(form)))]));
}

function byInflection([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}
