const GIB = 1024 ** 3;

export const LIMITS = {
  fileBytes: 2 * GIB,
  /** Of all the members of an archive together. */
  expandedBytes: 4 * GIB,
  /** Of an archive or a folder. */
  members: 20_000,
  lineCharacters: 4_000_000,
  cellCharacters: 1_000_000,
  /** Of elements in XML, values in JSON, and files that include one another. */
  nesting: 200,
  /** Of one entry of a dictionary, which is held in memory while it is read. */
  entryCharacters: 16_000_000,
  /** As many as Excel has. */
  columns: 16_384,
} as const;

export function gibibytes(bytes: number): string {
  return `${bytes / GIB} GiB`;
}
