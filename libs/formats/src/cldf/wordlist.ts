import { z } from 'zod';
import { MAX_LENGTHS, tidy, type MeaningContent, type Problem, type VarietyText } from '#core';
import type { Entry } from '../reader.js';
import type { Batches } from '../reading.js';
import type { Doculects } from './doculects.js';
import { GlossLanguage, wordsOfName } from './glosses.js';
import { HeldTable } from './held-table.js';
import type { TableRow } from './table-row.js';
import type { Tables } from './tables.js';
import { OWN } from './terms.js';

const varietyText = z.object({ variety: z.string(), text: z.string() });
const metadatum = z.object({ variable: z.string(), value: z.string() });
const NOT_AS_EXPORTED = 'is not a JSON list like those that Lexledger exports. Correct it, or empty the cell.';

/** A meaning for each parameter. Its forms are parts of it, joined by the parameter's ID. */
export class Wordlist {
  private readonly parameters = new HeldTable<true>();
  private readonly glosses: GlossLanguage;

  constructor(
    private readonly tables: Tables,
    private readonly doculects: Doculects,
  ) {
    this.glosses = new GlossLanguage(tables.options.names, tables.options.varieties?.[0]);
  }

  async *read(): Batches {
    const { tables } = this;
    if (tables.has('ParameterTable')) yield* tables.read('ParameterTable', ['id'], (row) => this.parameter(row));
    yield* tables.read('FormTable', ['languageReference', 'parameterReference', 'form'], (row) => this.form(row));
    yield this.glosses.warnings();
  }

  private parameter(row: TableRow): (Entry | Problem)[] {
    const problems = this.parameters.add(row, true);
    if (problems.length > 0) return problems;
    const content = row.columns.has(OWN.identifier) ? this.exported(row, problems) : this.concept(row);
    row.leaveOutRest();
    return [...problems, { ...content, line: row.line, key: row.one('id') }];
  }

  private concept(row: TableRow): MeaningContent {
    const variety = this.glosses.of(row.columns.get('name'));
    const name = tidy(row.one('name'));
    const denotations = wordsOfName(name, variety).map((text) => ({ variety, text }));
    const definitions = [denotations[0]?.text === name ? '' : name, tidy(row.one('description'))]
      .filter(Boolean)
      .map((text) => ({ variety, text }));
    if (denotations[0]) row.describe(denotations[0]);
    return { identifier: row.one('id'), denotations, ...(definitions.length > 0 && { definitions }) };
  }

  /** An export's names and IDs were made for other programs, and are not what its approver said. */
  private exported(row: TableRow, problems: Problem[]): MeaningContent {
    row.all('name');
    const textsOf = (property: string): VarietyText[] => {
      const texts = row.jsonList(property, varietyText);
      if (!texts) problems.push(row.fault('invalid-cell', property, NOT_AS_EXPORTED));
      return (texts ?? []).flatMap(({ variety: id, text }) => {
        const variety = this.doculects.varietyOf(id, row.line, problems);
        return variety ? { variety, text } : [];
      });
    };
    const identifier = row.one(OWN.identifier) || undefined;
    return { identifier, denotations: [], definitions: textsOf(OWN.definitions), domains: textsOf(OWN.domains) };
  }

  private form(row: TableRow): (Entry | Problem)[] {
    const problems: Problem[] = [];
    const [text, keys] = [tidy(row.one('form')), row.all('parameterReference')];
    if (text === '' || keys.length === 0) {
      row.leaveOut(text === '' ? 'rows without a form' : 'forms without a parameter');
      return [];
    }
    const isListed = this.tables.has('ParameterTable');
    if (isListed && !keys.every((key) => this.parameters.get(key))) {
      return [row.fault('unknown-reference', 'parameterReference', 'is not among the parameters. Add or correct it.')];
    }
    const variety = this.doculects.varietyOf(row.one('languageReference'), row.line, problems);
    if (!variety) {
      row.leaveOut('forms in an unknown language');
      return problems;
    }
    const content = this.contentOf(row, { variety, text });
    if (!content) return [row.fault('invalid-cell', OWN.metadata, NOT_AS_EXPORTED)];
    return keys.map((key) => ({ ...(isListed ? content : this.namedBy(key, content)), line: row.line, key }));
  }

  private contentOf(row: TableRow, form: VarietyText): MeaningContent | undefined {
    const metadata = row.columns.has(OWN.metadata) ? row.jsonList(OWN.metadata, metadatum) : [];
    if (!metadata) return undefined;
    if (row.one('id') && !row.columns.has(OWN.metadata)) row.leaveOut('ID');
    if (form.text.length > MAX_LENGTHS.expression) {
      row.leaveOutRest();
      return { denotations: [], definitions: [form] };
    }
    const value = tidy(row.one('value'));
    if (value !== '' && value !== form.text) metadata.push({ variable: 'Value', value });
    return { denotations: [row.describe({ ...form, ...(metadata.length > 0 && { metadata }) })] };
  }

  /** With no table of parameters, an ID such as `hand` is all the name that a concept has. */
  private namedBy(identifier: string, content: MeaningContent): MeaningContent {
    if (!/^[\p{L}\p{M} ]+$/u.test(identifier)) return { ...content, identifier };
    const name = { variety: this.glosses.of(undefined), text: identifier };
    return { ...content, identifier, denotations: [...content.denotations, name] };
  }
}
