/** `position` is of the classic syntax only, and a column without a type is a string. */
export type ColumnType = 'integer' | 'float' | 'string' | 'date' | 'position';

export interface Column {
  name: string;
  type: ColumnType;
  /** It may be joined on, which never means that it is unique. `primary` and `foreign` imply it. */
  key: boolean;
  /** Several such columns make one primary key. */
  primary: boolean;
  foreign?: { table: string; column: string };
  /** `partial` and `unique`, which have no effect. */
  flags: string[];
  comment?: string;
}

export interface Table {
  name: string;
  columns: Column[];
  comment?: string;
}

/** What a `relations` file declares, in its order. */
export interface Schema {
  tables: Table[];
}
