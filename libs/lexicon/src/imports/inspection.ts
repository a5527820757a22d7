import { z } from 'zod';
import { problem, Refusal, type Problem } from '#core';
import { openSource, readerFor, type Entry, type Glimpse, type ReadItem } from '#formats';
import type { VarietiesInUse } from '#registry';
import type { Conventions } from '../changes/conventions.js';
import { Content } from '../edits/edit.js';
import { contentOf, sortFacts, type Fact } from '../meanings/facts.js';
import { takeIn } from '../meanings/intake.js';
import type { ReadingOptions, Upload } from './import-file.js';
import { namesIn } from './names.js';

const ITEMS_READ = 1000;
const SHOWN = { entries: 10, rows: 12, columns: 200, characters: 200 };

const Table = z.object({
  rows: z.array(z.object({ line: z.int(), cells: z.array(z.string()) })),
  header: z.int().optional().describe('The line of the header.'),
  columns: z.array(z.object({ role: z.string(), variety: z.string().optional() }).nullable()),
});

export const Inspection = z.object({
  format: z.string().nullable().describe('Null if it was not recognized.'),
  about: z
    .object({
      title: z.string(),
      author: z.string(),
      publisher: z.string(),
      year: z.number(),
      url: z.string(),
      license: z.string(),
    })
    .partial()
    .describe('What the file says of itself.'),
  varieties: z.array(z.object({ uid: z.string(), label: z.string(), isNew: z.boolean() })),
  entries: z.array(Content).describe(`The first ${SHOWN.entries} sound ones.`),
  whole: z.boolean().describe('False if the file goes on, and may have more varieties and problems.'),
  table: Table.optional().describe('The first rows of a spreadsheet, with long cells cut short.'),
  sheets: z.array(z.string()).optional().describe('Of a workbook.'),
  markers: z
    .array(z.object({ marker: z.string(), role: z.string() }))
    .optional()
    .describe('Of a Toolbox file.'),
});
export type Inspection = z.infer<typeof Inspection> & { problems: Problem[] };

/** Reads the start of a file as an import would. A file that cannot be read still tells all that was seen of it. */
export class Inspector {
  private format: string | null = null;
  private about: Inspection['about'] = {};
  private glimpse: Glimpse = {};
  private whole = true;
  private readonly problems: Problem[] = [];
  private readonly used = new Set<string>();
  private readonly meanings = new Map<string | Entry, Fact[]>();

  constructor(
    private readonly varieties: VarietiesInUse,
    private readonly conventions: Conventions,
  ) {}

  async inspect(upload: Upload, options: ReadingOptions): Promise<Inspection> {
    try {
      await this.read(upload, options);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.problems.push(...(error.problems.length > 0 ? error.problems : [problem(error.code, error.message)]));
    }
    const { format, about, whole, problems, glimpse } = this;
    const varieties = [...this.used].map((uid) => ({
      uid,
      label: this.varieties.rulesOf(uid).label,
      isNew: !this.varieties.catalogue.get(uid),
    }));
    const entries = [...this.meanings.values()].map((facts) => contentOf(sortFacts(facts)));
    const table = glimpse.table && cornerOf(glimpse.table);
    return { format, about, varieties, entries, whole, problems, ...glimpse, table };
  }

  private async read({ path, name }: Upload, options: ReadingOptions): Promise<void> {
    const source = await openSource(path, name);
    try {
      const reader = await readerFor(source, options.format);
      this.format = options.format ?? reader.formats[0] ?? null;
      const items = reader.read(source, {
        ...options,
        names: namesIn(this.varieties),
        varieties: options.varieties?.map((variety) => this.varieties.catalogue.resolve(variety)),
        onGlimpse: (seen) => (this.glimpse = { ...this.glimpse, ...seen }),
      });
      let count = 0;
      for await (const item of items) {
        this.whole = ++count <= ITEMS_READ;
        if (!this.whole) break;
        this.take(item);
      }
    } finally {
      await source.close();
    }
  }

  private take(item: ReadItem): void {
    if ('severity' in item) this.problems.push(item);
    else if ('about' in item) this.about = { ...item.about, ...this.about };
    else this.add(item);
  }

  private add(entry: Entry): void {
    const { facts, problems } = takeIn(
      entry,
      { varietyOf: this.varietyOf, valueOf: this.conventions.valueOf },
      { line: entry.line, file: entry.file },
    );
    this.problems.push(...problems.slice(0, ITEMS_READ));
    if (problems.length > 0 || facts.length < 2) return;
    const key = entry.key ?? entry;
    const earlier = this.meanings.get(key);
    if (earlier || this.meanings.size < SHOWN.entries) this.meanings.set(key, [...(earlier ?? []), ...facts]);
  }

  private readonly varietyOf = (uid: string): string | Problem => {
    if (!this.varieties.admits(uid)) return problem('unknown-variety', this.varieties.catalogue.names.explain(uid));
    this.used.add(uid);
    return uid;
  };
}

function cornerOf({ rows, header, columns = [] }: NonNullable<Glimpse['table']>): z.infer<typeof Table> {
  const width = Math.min(SHOWN.columns, Math.max(0, ...rows.map(({ cells }) => cells.length)));
  return {
    header,
    rows: rows.slice(0, SHOWN.rows).map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, width).map((cell) => cell.slice(0, SHOWN.characters)),
    })),
    columns: Array.from({ length: width }, (_, position) => {
      const column = columns[position];
      return column ? { role: column.role, variety: column.variety } : null;
    }),
  };
}
