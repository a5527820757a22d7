import { groupBy, type VarietyText, type WordClass } from '#core';

/** An approver, as far as translation cares. Approvers of one group count as one witness. */
export interface Witness {
  approver: string;
  quality: number;
  group: number;
}

/** A pivot's denotation in one meaning. */
export interface PivotUse extends VarietyText, Witness {
  meaning: number;
  wordClasses: WordClass[];
  /** Those of the text to be translated, if the meaning holds it. */
  sourceClasses: WordClass[] | null;
}

/** A possible result's denotation in one meaning. */
export interface TargetUse extends VarietyText {
  meaning: number;
  wordClasses: WordClass[];
}

/** A step from one expression to another, by any of some meanings of one approver. */
export interface Hop extends Witness {
  meanings: number[];
  /** Those of both ends, since most dictionaries give one for the headword alone. */
  wordClasses: WordClass[];
  /** How many meanings this approver gives the pivot. */
  ambiguity: number;
}

/** Stands for a path through each meaning of the first hop and each of the second, without listing them. */
export interface Route {
  /** One object for each pivot, so that it can be a key. */
  pivot: VarietyText;
  first: Hop;
  second: Hop;
}

/** Results that are reached in just the same ways, as most of the words of a large meaning are. */
export interface Destination {
  targets: VarietyText[];
  routes: Route[];
}

/** A way into a meaning: a pivot that it holds, and a first hop to that pivot from another group. */
interface Entrance extends Omit<Route, 'second'> {
  use: PivotUse;
  ambiguity: number;
}

/** Thrown as soon as a lookup is known to take more steps than it may. */
export class TooManyPaths extends Error {}

function keyOf({ variety, text }: VarietyText): string {
  return variety + text;
}

/** The meanings that a second hop may take, each with its ways in. */
export function entrancesOf(uses: PivotUse[], most: number): Map<number, Entrance[]> {
  const entrances: Entrance[] = [];
  for (const ofPivot of groupBy(uses, keyOf).values()) {
    const pivot = { text: ofPivot[0].text, variety: ofPivot[0].variety };
    const byApprover = [...groupBy(ofPivot, ({ approver }) => approver).values()];
    const firsts = byApprover.flatMap(firstHops);
    for (const own of byApprover) {
      for (const first of firsts.filter(({ group }) => group !== own[0].group)) {
        for (const use of own) entrances.push({ pivot, first, use, ambiguity: own.length });
        if (entrances.length > most) throw new TooManyPaths();
      }
    }
  }
  return groupBy(entrances, ({ use }) => use.meaning);
}

function firstHops(usesByOneApprover: PivotUse[]): Hop[] {
  const hops = usesByOneApprover.flatMap((use) =>
    use.sourceClasses ? hopOf(use, use.sourceClasses, usesByOneApprover.length) : [],
  );
  return [...groupBy(hops, ({ wordClasses }) => wordClasses.join()).values()].map((alike) => ({
    ...alike[0],
    meanings: alike.flatMap(({ meanings }) => meanings),
  }));
}

function hopOf(use: PivotUse, otherEnd: WordClass[], ambiguity: number): Hop {
  const { approver, quality, group, meaning } = use;
  const wordClasses = otherEnd.length === 0 ? use.wordClasses : [...new Set([...use.wordClasses, ...otherEnd])];
  return { approver, quality, group, meanings: [meaning], wordClasses, ambiguity };
}

/** Joins the two hops. A result is never its own pivot. */
export function destinationsOf(entrances: Map<number, Entrance[]>, uses: TargetUse[], most: number): Destination[] {
  const pivots = new Map([...entrances.values()].flat().map(({ pivot }) => [keyOf(pivot), pivot]));
  const alike = groupBy(groupBy(uses, keyOf).values(), (own) =>
    pivots.has(keyOf(own[0])) ? keyOf(own[0]) : own.map((use) => [use.meaning, ...use.wordClasses].join()).join(' '),
  );
  let count = 0;
  return [...alike.values()].map((all) => {
    const itself = pivots.get(keyOf(all[0][0]));
    const routes: Route[] = [];
    for (const { meaning, wordClasses } of all[0]) {
      for (const { pivot, first, use, ambiguity } of entrances.get(meaning) ?? []) {
        if (pivot !== itself) routes.push({ pivot, first, second: hopOf(use, wordClasses, ambiguity) });
        if (++count > most) throw new TooManyPaths();
      }
    }
    return { targets: all.map(([{ text, variety }]) => ({ text, variety })), routes };
  });
}

/** Whether a hop has one of these word classes, and the other has too or has none. */
export function isOfClass({ first, second }: Route, wanted: WordClass[]): boolean {
  const marked = [first, second].filter(({ wordClasses }) => wordClasses.length > 0);
  return marked.length > 0 && marked.every(({ wordClasses }) => wordClasses.some((each) => wanted.includes(each)));
}
