import { counted, groupBy, problem, quoted, warning, type Denotation, type Problem, type VarietyUid } from '#core';
import type { Entry } from '../reader.js';
import { classify, nearestWordClass, WORD_CLASS_CODES, wordClassOf } from '../word-classes.js';
import { split, unescape, unguardFormula } from './cells.js';
import { hasRole, type Column, type Columns } from './columns.js';
import type { Row } from './rows.js';
import type { Synonyms } from './synonyms.js';

/** A cell of word classes or metadata, which waits until the expressions of its row are known. */
interface Annotation extends Column {
  cell: string;
}

/**
 * A row with an error gives no entry, so that skipping it never imports a part of it. `language` is that of the row's
 * form, in the long layout.
 */
export function parseRow(
  { line, cells }: Row,
  columns: Columns,
  synonyms: Synonyms,
  language?: VarietyUid,
): (Entry | Problem)[] {
  const entry: Entry = { line, denotations: [] };
  let forms: Denotation[] | undefined;
  const annotations: Annotation[] = [];
  for (const [position, written] of cells.entries()) {
    if (written === '') continue;
    const column = columns[position];
    if (!column) {
      const message = `Cell ${position + 1}, ${quoted(written)}, is in a column without a name. Name the column in the header or with --map ${position + 1}=ROLE; or, if the cell belongs to the one before it, put the two in one pair of quotes.`;
      return [problem('extra-cells', message, { line })];
    }
    const { role, variety = role === 'concept' ? undefined : language } = column;
    const cell = unguardFormula(written);
    if (role === 'identifier') entry.identifier = cell;
    else if (role === 'class' || role === 'metadata' || role === 'field') annotations.push({ ...column, cell });
    else if (!variety) {
      // A gloss that is neither an expression nor the identifier would be lost.
      if (role === 'concept' && hasRole(columns, 'identifier')) annotations.push({ role: 'field', name: role, cell });
    } else if (role === 'definition' || role === 'domain') {
      const texts = (entry[`${role}s`] ??= []);
      for (const text of split(cell, '|')) if (text !== '') texts.push({ variety, text: unescape(text) });
    } else if (role === 'expression' || role === 'concept' || role === 'form') {
      const denotations = synonyms.split(cell, line).map((text) => ({ variety, text }));
      for (const denotation of denotations) entry.denotations.push(denotation);
      if (role === 'form') forms = denotations;
    }
  }

  const problems = annotations.length > 0 ? annotateAll(entry, annotations, forms) : [];
  if (problems.some(({ severity }) => severity === 'error')) return problems;
  if (entry.denotations.length || entry.definitions?.length || entry.domains?.length) return [...problems, entry];
  if (!entry.identifier) return problems;
  // An export may hold such a meaning, but the row is as likely a total or a remark under the table.
  const message = `${quoted(entry.identifier)} was read as the identifier of a meaning with no words. If it is not one, delete its row.`;
  return [...problems, warning('identifier-alone', message, { line }), entry];
}

function annotateAll({ denotations, line }: Entry, annotations: Annotation[], forms?: Denotation[]): Problem[] {
  const byVariety = groupBy(denotations, ({ variety }) => variety);
  return annotations.flatMap((annotation) => {
    const { variety, cell } = annotation;
    const groups = variety ? [byVariety.get(variety) ?? []] : forms ? [forms] : [...byVariety.values()];
    if (!groups[0]?.length) {
      return [
        warning('nothing-to-describe', `${quoted(cell)} was left out: its row has no word for it to describe.`, {
          line,
        }),
      ];
    }
    for (const synonyms of groups) {
      const fault = annotate(synonyms, annotation);
      if (fault) return [{ ...fault, line }];
    }
    return [];
  });
}

/** A cell has one part for all the synonyms, or one for each. A field is free text, and is taken whole. */
function annotate(synonyms: Denotation[], { role, name, cell }: Annotation): Problem | undefined {
  if (role === 'field') {
    for (const denotation of synonyms) (denotation.metadata ??= []).push({ variable: name, value: cell });
    return undefined;
  }
  const parts = split(cell, '|');
  if (parts.length !== 1 && parts.length !== synonyms.length) {
    const message = `${quoted(cell)} has ${parts.length} parts for ${counted(synonyms.length, 'word')}. Give one part for all, or one for each; put ";" between the items of one word.`;
    return problem('misaligned-cell', message);
  }
  for (const [index, denotation] of synonyms.entries()) {
    for (const item of split(parts[parts.length === 1 ? 0 : index] ?? '', ';').filter(Boolean)) {
      const fault = role === 'class' ? addWordClass(denotation, item) : addMetadatum(denotation, item);
      if (fault) return fault;
    }
  }
  return undefined;
}

function addWordClass(denotation: Denotation, label: string): Problem | undefined {
  if (!wordClassOf(label) && nearestWordClass(label) === 'misc') {
    return problem(
      'unknown-word-class',
      `${quoted(label)} is not a word class. Use one of ${WORD_CLASS_CODES.join(', ')}, or keep the column as it is with --map HEADING=metadata.`,
    );
  }
  classify(denotation, label);
  denotation.wordClasses = [...new Set(denotation.wordClasses)];
  return undefined;
}

function addMetadatum(denotation: Denotation, item: string): Problem | undefined {
  const [variable, value, ...rest] = split(item, '=').map(unescape);
  if (!variable || !value || rest.length > 0) {
    return problem('invalid-metadata', `${quoted(item)} is not a variable and its value. Write it as in "gender=m".`);
  }
  (denotation.metadata ??= []).push({ variable, value });
  return undefined;
}
