export interface Named {
  inflection: string;
  description?: string | null;
}

export interface Row<Cell> {
  heading: string;
  /** One for each column, or just one if it belongs to no column and spans them all. */
  cells: (Cell | undefined)[];
}

const MAX_COLUMNS = 4;

/** "genitive, plural" and UniMorph's `N;GEN;PL` are lists of features. Those that all cells share tell nothing. */
function featuresOf(cells: Named[]): string[][] {
  const lists = cells.map(
    ({ inflection, description }) => description?.split(/\s*[,;]\s*/) ?? inflection.split(/[;.]/),
  );
  const shared = new Set(lists[0]?.filter((feature) => lists.every((list) => list.includes(feature))));
  return lists.map((list) => list.filter((feature) => !shared.has(feature)));
}

/** Features that stand in for each other, as singular and plural do, are the values of one category. */
function categoriesOf(lists: string[][]): string[][] {
  const inFrame = new Map<string, string>();
  const categories = new Map(lists.flat().map((feature) => [feature, new Set([feature])]));
  for (const list of lists.filter(({ length }) => length > 1)) {
    for (const [place, feature] of list.entries()) {
      const frame = list.with(place, '').join('\n');
      const [own, other] = [categories.get(feature), categories.get(inFrame.get(frame) ?? feature)];
      inFrame.set(frame, feature);
      if (!own || !other || own === other) continue;
      for (const value of own) categories.set(value, other.add(value));
    }
  }
  const inOrder = [...categories.keys()];
  return [...new Set(categories.values())].map((values) => inOrder.filter((feature) => values.has(feature)));
}

/** Nothing, if two cells would fall in one place. */
function rowsUnder<Cell extends Named>(columns: string[], cells: Cell[], lists: string[][]): Row<Cell>[] | undefined {
  const rows = new Map<string | Cell, Row<Cell>>();
  for (const [index, cell] of cells.entries()) {
    const features = lists[index] ?? [];
    const column = columns.findIndex((value) => features.includes(value));
    const heading = features.filter((feature) => feature !== columns[column]).join(', ');
    if (column < 0 || heading === '') {
      rows.set(cell, { heading: cell.description ?? cell.inflection, cells: [cell] });
      continue;
    }
    const row = rows.get(heading) ?? { heading, cells: columns.map(() => undefined) };
    if (row.cells[column]) return undefined;
    row.cells[column] = cell;
    rows.set(heading, row);
  }
  return [...rows.values()];
}

/** The columns are the category that most cells have, and of those the narrowest. With none, it is a list. */
export function arrange<Cell extends Named>(cells: Cell[]): { columns: string[]; rows: Row<Cell>[] } {
  const lists = featuresOf(cells);
  const reach = (values: string[]) => lists.filter((list) => values.some((value) => list.includes(value))).length;
  const candidates = categoriesOf(lists)
    .filter(({ length }) => length > 1 && length <= MAX_COLUMNS)
    .reverse()
    .sort((a, b) => reach(b) - reach(a) || a.length - b.length || a.join().length - b.join().length);
  for (const columns of candidates) {
    const rows = rowsUnder(columns, cells, lists);
    if (rows) return { columns, rows };
  }
  return { columns: [], rows: cells.map((cell) => ({ heading: cell.description ?? cell.inflection, cells: [cell] })) };
}
