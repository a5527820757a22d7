import { counted, groupBy, problem, quoted, warning, type Denotation, type Problem, type VarietyUid } from '#core';
import type { Entry } from '../reader.js';
import { WORD_CLASS_CODES, wordClassOf } from '../word-classes.js';
import { split, unescape, unguardFormula } from './cells.js';
import type { Columns } from './columns.js';
import type { Row } from './rows.js';

/** A cell of word classes or metadata, which waits until the expressions of its row are known. */
interface Annotation {
  role: 'class' | 'metadata';
  variety?: VarietyUid;
  cell: string;
}

/** One row is one meaning. A row with an error gives no entry, so that skipping it never imports a part of it. */
export function parseRow({ line, cells }: Row, columns: Columns): (Entry | Problem)[] {
  const entry: Entry = { line, denotations: [] };
  const annotations: Annotation[] = [];
  for (const [position, written] of cells.entries()) {
    if (written === '') continue;
    const column = columns[position];
    if (!column) {
      const message = `Cell ${position + 1}, ${quoted(written)}, is in a column without a name. Name the column; or, if the cell belongs to the one before it, put the two in one pair of quotes.`;
      return [problem('extra-cells', message, { line })];
    }
    if (column.role === 'unknown') continue;
    const { role, variety } = column;
    if (role === 'notes') continue;
    const cell = unguardFormula(written);
    if (role === 'identifier') entry.identifier = cell;
    else if (role === 'class' || role === 'metadata') annotations.push({ role, variety, cell });
    else if (variety) {
      const texts = role === 'expression' ? entry.denotations : (entry[`${role}s`] ??= []);
      for (const text of split(cell, '|')) if (text !== '') texts.push({ variety, text: unescape(text) });
    }
  }

  const problems = annotations.length > 0 ? annotateAll(entry, annotations) : [];
  const isEmpty =
    !entry.identifier && !entry.denotations.length && !entry.definitions?.length && !entry.domains?.length;
  return isEmpty || problems.some(({ severity }) => severity === 'error') ? problems : [...problems, entry];
}

function annotateAll({ denotations, line }: Entry, annotations: Annotation[]): Problem[] {
  const byVariety = groupBy(denotations, ({ variety }) => variety);
  return annotations.flatMap(({ role, variety, cell }) => {
    const groups = variety ? [byVariety.get(variety) ?? []] : [...byVariety.values()];
    if (!groups[0]?.length) {
      return [
        warning('nothing-to-describe', `${quoted(cell)} was left out: its row has no word for it to describe.`, {
          line,
        }),
      ];
    }
    for (const synonyms of groups) {
      const fault = annotate(synonyms, role, cell);
      if (fault) return [{ ...fault, line }];
    }
    return [];
  });
}

/** A cell has one part for all the synonyms, or one for each. */
function annotate(synonyms: Denotation[], role: Annotation['role'], cell: string): Problem | undefined {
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
  const wordClass = wordClassOf(label);
  if (!wordClass) {
    return problem(
      'unknown-word-class',
      `${quoted(label)} is not a word class. Use one of ${WORD_CLASS_CODES.join(', ')}.`,
    );
  }
  denotation.wordClasses ??= [];
  if (!denotation.wordClasses.includes(wordClass)) denotation.wordClasses.push(wordClass);
  return undefined;
}

function addMetadatum(denotation: Denotation, item: string): Problem | undefined {
  const [variable, value, ...rest] = split(item, '=').map(unescape);
  if (!variable || !value || rest.length > 0) {
    return problem('malformed-metadata', `${quoted(item)} is not a variable and its value. Write it as in "gender=m".`);
  }
  (denotation.metadata ??= []).push({ variable, value });
  return undefined;
}
