import { partOfSpeech, tagsIn } from '../tags.js';

export interface Pair {
  lemma: string;
  form: string;
}

/** A tag set, with the forms that are known for it. */
export interface Cell {
  tags: string[];
  part: string;
  pairs: Pair[];
}

export function cellOf(tags: string, pairs: Pair[] = []): Cell {
  return { tags: tagsIn(tags), part: partOfSpeech(tags), pairs };
}

function lacking(some: Cell, other: Cell): string[] {
  return some.tags.filter((tag) => !other.tags.includes(tag));
}

/** The number of tags that only one of the two has. */
export function distance(a: Cell, b: Cell): number {
  return lacking(a, b).length + lacking(b, a).length;
}

export function nearest(wanted: Cell, cells: Cell[], most: number): Cell[] {
  const ranked = cells.map((cell) => ({ cell, away: distance(cell, wanted) })).sort((a, b) => a.away - b.away);
  return ranked.slice(0, most).map(({ cell }) => cell);
}

/** `from` is to `to` as `source` is to the wanted cell: as `N;SG;NOM` to `N;PL;NOM`, so `N;SG;DAT` to `N;PL;DAT`. */
export interface Proportion {
  from: Cell;
  to: Cell;
  source: Cell;
}

/** The ways to reach a cell from three others, those among the closest and best known cells first. */
export function proportionsFor(wanted: Cell, cells: Cell[], most: number): Proportion[] {
  const others = cells.filter((cell) => cell !== wanted && cell.part === wanted.part);
  const named = new Map(others.map((cell) => [cell.tags.join(';'), cell]));
  const near = nearest(wanted, others, 100);
  const found = near.flatMap((source) => {
    const [dropped, gained] = [lacking(source, wanted), lacking(wanted, source)];
    return near.flatMap((to) => {
      if (!gained.every((tag) => to.tags.includes(tag)) || dropped.some((tag) => to.tags.includes(tag))) return [];
      const tags = [...to.tags.filter((tag) => !gained.includes(tag)), ...dropped].sort();
      const from = named.get(tags.join(';'));
      if (!from) return [];
      const doubt = [from, to, source].reduce((sum, { pairs }) => sum + 1 / pairs.length, 0);
      return { from, to, source, cost: distance(source, wanted) + distance(to, wanted) + doubt };
    });
  });
  return found.sort((a, b) => a.cost - b.cost).slice(0, most);
}
