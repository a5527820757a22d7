import type { Column, Schema, Table } from '../schemas/index.js';

export interface Field {
  table: Table;
  column: Column;
}

/** Two columns whose values must be equal. */
export type Link = [Field, Field];

export interface Join {
  table: Table;
  /** To the tables before it. */
  links: Link[];
}

/** Which columns join which, in one schema. */
export class Keys {
  /** Those that a foreign key of another name points at. */
  private readonly renamed = new Set<Column>();

  constructor(private readonly schema: Schema) {
    const tables = new Map(schema.tables.map((table) => [table.name, table]));
    for (const { name, foreign } of schema.tables.flatMap(({ columns }) => columns)) {
      if (!foreign || foreign.column === name) continue;
      const target = tables.get(foreign.table)?.columns.find((each) => each.name === foreign.column);
      if (target) this.renamed.add(target);
    }
  }

  /** Keys of the same name, and then foreign keys between columns that are not joined yet. */
  between(left: Table, right: Table): Link[] {
    const links: Link[] = [];
    const link = (one: Column, other: Column) =>
      links.push([
        { table: left, column: one },
        { table: right, column: other },
      ]);
    const isFree = (column: Column) => !links.flat().some((field) => field.column === column);
    const keys = new Map(right.columns.filter(({ key }) => key).map((column) => [column.name, column]));
    for (const column of left.columns) {
      const namesake = column.key && keys.get(column.name);
      if (namesake && this.isShared(column, namesake)) link(column, namesake);
    }
    for (const column of left.columns) {
      const target = targetIn(right, column);
      if (target && isFree(target)) link(column, target);
    }
    for (const column of keys.values()) {
      const target = targetIn(left, column);
      if (target && isFree(target)) link(target, column);
    }
    return links;
  }

  /** Where `book.writer` points at `author.id`, a `book.id` beside it numbers something else. */
  isShared(one: Column, other: Column): boolean {
    if (!one.key || !other.key || one.name !== other.name) return false;
    const pair = [one, other];
    return !(pair.every((each) => each.primary && !each.foreign) && pair.some((each) => this.renamed.has(each)));
  }

  /**
   * The needed tables, with those that it takes to connect them, each as early as its keys allow. A table that
   * cannot be reached from the first is given back instead.
   */
  plan(needed: Table[]): { joins: Join[] } | { unreachable: Table } {
    const tables = [...new Set(needed)];
    for (;;) {
      const groups = this.groupsOf(tables);
      const unreachable = groups[1]?.[0];
      if (!unreachable) break;
      const bridge = this.schema.tables.find(
        (table) => !tables.includes(table) && groups.filter((group) => this.touches(group, table)).length > 1,
      );
      if (!bridge) return { unreachable };
      tables.push(bridge);
    }
    const order = this.groupsOf(tables).flat();
    const linksTo = (table: Table, at: number) => order.slice(0, at).flatMap((left) => this.between(left, table));
    return { joins: order.map((table, at) => ({ table, links: linksTo(table, at) })) };
  }

  private groupsOf(tables: Table[]): Table[][] {
    const groups: Table[][] = [];
    const waiting = new Set(tables);
    for (const first of waiting) {
      const group: Table[] = [];
      for (let next: Table | undefined = first; next; next = [...waiting].find((each) => this.touches(group, each))) {
        group.push(next);
        waiting.delete(next);
      }
      groups.push(group);
    }
    return groups;
  }

  private touches(group: Table[], table: Table): boolean {
    return group.some((member) => this.between(member, table).length > 0);
  }
}

function targetIn(table: Table, { foreign }: Column): Column | undefined {
  return foreign?.table === table.name ? table.columns.find(({ name }) => name === foreign.column) : undefined;
}
