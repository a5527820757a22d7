import { counted, isError, problem, quoted, tidy, warning, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { Omissions } from '../omissions.js';
import type { Entry, ReadOptions } from '../reader.js';
import { unreadable, type Batches } from '../reading.js';
import { unguardFormula } from './cells.js';
import { positionOf, type Columns } from './columns.js';
import { identify, labelOf, type Doculect } from './doculects.js';
import { parseRow } from './entries.js';
import { keyOf, mapOption, type Mapping } from './mapping.js';
import type { Row } from './rows.js';
import type { Synonyms } from './synonyms.js';

/** What word lists write where they have no word. */
const GAP = /^[-–—?]*$/;

/** A table with a row for each form. The rows of a concept share a key, and so become one meaning. */
export class LongTable {
  private readonly doculects = new Map<string, Doculect>();
  private readonly omissions = new Omissions();
  private readonly at: Record<'language' | 'code' | 'concept' | 'identifier' | 'form', number>;

  constructor(
    private readonly columns: Columns,
    private readonly synonyms: Synonyms,
  ) {
    const concept = positionOf(columns, 'concept');
    this.at = {
      language: positionOf(columns, 'language'),
      code: positionOf(columns, 'code'),
      // A column such as "English" serves as the concept where there is no other.
      concept: concept < 0 ? positionOf(columns, 'expression') : concept,
      identifier: positionOf(columns, 'identifier'),
      form: positionOf(columns, 'form'),
    };
  }

  /** Goes through the rows twice: first for their languages. Here the map names languages, not headings. */
  async *read(rows: () => AsyncIterable<(Row | Problem)[]>, mapping: Mapping, options: ReadOptions): Batches {
    for await (const batch of rows()) for (const row of batch) if ('cells' in row) this.doculectOf(row);
    const doculects = [...this.doculects.values()];
    const labels = new Set(doculects.map((doculect) => keyOf(labelOf(doculect))));
    const strays = [...mapping.byName].flatMap(([key, { name }]) =>
      labels.has(key)
        ? []
        : problem('invalid-map', `--map names ${quoted(name)}, which is no column or language of this file.`),
    );
    const problems = strays.length > 0 ? strays : identify(doculects, mapping, options);
    yield problems;
    if (problems.some(isError)) return;

    yield this.unknownGlossLanguage();
    for await (const batch of rows()) yield batch.flatMap((row) => ('cells' in row ? this.parse(row) : row));
    yield this.omissions.warnings();
  }

  private parse(row: Row): (Entry | Problem)[] {
    const { line, cells } = row;
    const { variety, ignored } = this.doculectOf(row) ?? {};
    if (ignored || GAP.test(cells[this.at.form] ?? '')) {
      this.omissions.add(ignored ? 'row of an ignored language' : 'row without a form', line);
      return [];
    }
    const key = tidy(unguardFormula(cells[this.at.identifier] || (cells[this.at.concept] ?? '')));
    if (!variety || !key) {
      const message = `This row has a form but no ${variety ? 'concept' : 'language'}. Fill it in on every row.`;
      return [problem('incomplete-row', message, { line })];
    }
    const items = parseRow(row, this.columns, this.synonyms, variety);
    return items.map((item) => ('code' in item ? item : { ...item, key, identifier: key }));
  }

  private doculectOf({ line, cells }: Row): Doculect | undefined {
    const [name, code] = [tidy(cells[this.at.language] ?? ''), tidy(cells[this.at.code] ?? '')];
    if ((!name && !code) || GAP.test(cells[this.at.form] ?? '')) return undefined;
    const key = `${code}\t${name}`.toLowerCase();
    const doculect = this.doculects.get(key) ?? { name, code, line };
    if (this.doculects.set(key, doculect).size <= LIMITS.doculects) return doculect;
    const message = `The file names more than ${counted(LIMITS.doculects, 'language')}. Check which column holds them.`;
    throw unreadable('too-many-languages', message, line);
  }

  private unknownGlossLanguage(): Problem[] {
    const concept = this.columns[this.at.concept];
    if (!concept || concept.variety || concept.mapped) return [];
    const message = `The language of column ${quoted(concept.name)} is not known, so its glosses cannot be looked up. If it is English, give ${mapOption(concept.name, 'concept:eng')}.`;
    return [warning('gloss-language-unknown', message)];
  }
}
