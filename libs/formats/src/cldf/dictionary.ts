import { MAX_LENGTHS, tidy, type Denotation, type MeaningContent, type Problem } from '#core';
import { equivalentsInDefinition } from '../equivalents.js';
import type { Entry } from '../reader.js';
import type { Batches } from '../reading.js';
import type { Doculects } from './doculects.js';
import { GlossLanguage } from './glosses.js';
import { HeldTable } from './held-table.js';
import type { TableRow } from './table-row.js';
import type { Tables } from './tables.js';

/** CLDF has no term for a domain, so its column is known by name. */
const DOMAIN_COLUMN = /^(semantic[ _]?)?(domain|field)s?$/i;

/** A meaning for each sense. The entries are held, since each of an entry's senses needs its headword. */
export class Dictionary {
  /** Null for an entry that gives no headword. */
  private readonly headwords = new HeldTable<Denotation | null>();
  private readonly withoutSense = new Set<string>();
  private readonly glosses: GlossLanguage;

  constructor(
    private readonly tables: Tables,
    private readonly doculects: Doculects,
  ) {
    this.glosses = new GlossLanguage(tables.options.names, tables.options.varieties?.slice(0, 2).at(-1));
  }

  async *read(): Batches {
    const { tables } = this;
    yield* tables.read('EntryTable', ['id', 'languageReference', 'headword'], (row) => this.entry(row));
    for (const id of this.headwords.ids()) this.withoutSense.add(id);
    yield* tables.read('SenseTable', ['id', 'description', 'entryReference'], (row) => this.sense(row));
    if (this.withoutSense.size > 0) tables.omissions.add('entries without a sense', null, this.withoutSense.size);
    yield this.glosses.warnings();
  }

  private entry(row: TableRow): Problem[] {
    const problems: Problem[] = [];
    const [first, second] = this.tables.options.varieties ?? [];
    const [language, text] = [row.one('languageReference'), tidy(row.one('headword'))];
    const variety = second ? first : this.doculects.varietyOf(language, row.line, problems);
    row.all('id');
    return [...problems, ...this.headwords.add(row, variety && text ? row.describe({ variety, text }) : null)];
  }

  private sense(row: TableRow): (Entry | Problem)[] {
    const entry = row.one('entryReference');
    const headword = this.headwords.get(entry);
    if (headword === undefined) {
      return [row.fault('unknown-reference', 'entryReference', 'is not among the entries. Add or correct it.')];
    }
    this.withoutSense.delete(entry);
    if (headword === null) {
      row.leaveOut('senses without a headword in a known language');
      return [];
    }
    return [{ ...this.meaningOf(row, headword), line: row.line }];
  }

  private meaningOf(row: TableRow, headword: Denotation): MeaningContent {
    const identifier = row.one('id') || undefined;
    const variety = this.glosses.of(row.columns.get('description'));
    const inVariety = (texts: string[]) => texts.filter(Boolean).map((text) => ({ variety, text }));
    const descriptions = row.all('description').map(tidy);
    const domains = [...row.columns.values()]
      .filter(({ name, isReference }) => DOMAIN_COLUMN.test(name) && !isReference)
      .flatMap(({ property }) => row.one(property).split(';').map(tidy));
    const translations = inVariety(descriptions.flatMap((text) => equivalentsInDefinition(text).expressions));
    const definitions = inVariety(descriptions);
    const meaning = { identifier, denotations: translations, definitions, domains: inVariety(domains) };

    if (headword.text.length <= MAX_LENGTHS.expression) translations.unshift(row.describe(headword));
    else {
      definitions.push({ variety: headword.variety, text: headword.text });
      row.leaveOutRest();
    }
    return meaning;
  }
}
