import { codePointName, problem, quoted, unstorableCharacter, warning, type Place, type Problem } from '#core';
import type { Column, ColumnType, Table } from './schema.js';

/** What the lines of a relations file say, before they are compared with one another. */
export interface Declarations {
  tables: Table[];
  places: Map<Table | Column, Place>;
  problems: Problem[];
  /** Warnings that hold only if the file turns out to be of the proposed syntax. */
  classicUsages: Problem[];
}

const TYPES: ColumnType[] = ['integer', 'string', 'date', 'float', 'position'];
const MOST_PROBLEMS = 100;

/** Not with `Tokens`: lines matter here, and a classic name may hold almost any character. */
export function readDeclarations(text: string): Declarations {
  const found: Declarations = { tables: [], places: new Map(), problems: [], classicUsages: [] };
  let table: Table | undefined;
  for (const [index, content] of text
    .replace(/^\uFEFF/, '')
    .split('\n')
    .entries()) {
    const start = content.search(/\S/);
    if (start < 0) table = undefined;
    if (start < 0 || content[start] === '#') continue;
    if (found.problems.length >= MOST_PROBLEMS) {
      found.problems.push(
        problem('too-many-problems', 'The rest was not read. Mend the lines above.', { line: index + 1 }),
      );
      break;
    }
    const place = { line: index + 1, column: start + 1 };
    const heading = readHeading(content.trim());
    if (heading && !(table && /\s/.test(heading.name))) {
      if (table) found.problems.push(warning('blank-line-missing', 'Put a blank line between two tables.', place));
      found.tables.push((table = heading));
      declare(table, place, found);
    } else if (table) {
      table.columns.push(readColumn(content.trim(), place, found));
    } else {
      const message = `Expected a table's name and a colon, as in "item:", but found ${quoted(content.trim())}. A blank line ends a table.`;
      found.problems.push(problem('table-expected', message, place));
    }
  }
  return found;
}

function readHeading(content: string): Table | undefined {
  const [, name, comment] = /^([^:]+):\s*(?:#(.*))?$/s.exec(content) ?? [];
  return name === undefined ? undefined : { name: name.trim(), columns: [], ...commented(comment) };
}

function commented(comment: string | undefined): { comment?: string } {
  return comment?.trim() ? { comment: comment.trim() } : {};
}

function declare(named: Table | Column, place: Place, found: Declarations): void {
  found.places.set(named, place);
  const character = unstorableCharacter(named.name);
  if (character) {
    const message = `The name ${quoted(named.name)} holds ${codePointName(character)}. Remove it.`;
    found.problems.push(problem('invalid-name', message, place));
  } else if (!/^[a-zA-Z-]+$/.test(named.name)) {
    found.classicUsages.push(classic(`a name such as ${quoted(named.name)}, of more than letters and hyphens`, place));
  }
}

function classic(what: string, place: Place): Problem {
  const message = `With :primary, :foreign or :float, the syntax does not allow ${what}. Other programs may refuse it.`;
  return warning('mixed-syntax', message, place);
}

function readColumn(content: string, place: { line: number; column: number }, found: Declarations): Column {
  const name = content.split(/\s/, 1).join('');
  const column: Column = { name, type: 'string', key: false, primary: false, flags: [] };
  declare(column, place, found);
  if (name.startsWith(':') || /:(integer|string|date|float)$/.test(name)) {
    const message = `Expected a column's name, a space and its type, as in "i-id :integer", but found ${quoted(name)}.`;
    found.problems.push(problem('column-expected', message, place));
  }

  const words = [...content.slice(name.length).matchAll(/#.*|:foreign\s*\([^()]*\)|[^\s#]+/gs)];
  let typed = false;
  for (const { 0: word, index } of words) {
    const at = { line: place.line, column: place.column + name.length + index };
    const type = TYPES.find((each) => word === `:${each}`);
    let fault: string | undefined;
    if (word.startsWith('#')) Object.assign(column, commented(word.slice(1)));
    else if (!type) fault = addFlag(column, word);
    else if (typed) fault = `${quoted(name)} already has the type :${column.type}. Keep one.`;
    else [column.type, typed] = [type, true];

    if (/^:(position|unique|partial)$/.test(word)) found.classicUsages.push(classic(word, at));
    if (fault === undefined) continue;
    found.problems.push(problem('invalid-column', fault, at));
    break;
  }
  if (words[0]?.[0] !== `:${column.type}`) {
    found.classicUsages.push(classic('a column whose type does not follow its name', place));
  }
  return column;
}

/** Says what is wrong with it, if anything. */
function addFlag(column: Column, word: string): string | undefined {
  if (word === ':key') column.key = true;
  else if (word === ':primary') column.key = column.primary = true;
  else if (word === ':partial' || word === ':unique') column.flags = [...new Set([...column.flags, word.slice(1)])];
  else if (word.startsWith(':foreign')) return addForeignKey(column, word);
  else {
    return `${quoted(word)} is not a type or a flag. Use :integer, :string, :date or :float, then :key, :primary or :foreign(table).`;
  }
  return undefined;
}

function addForeignKey(column: Column, word: string): string | undefined {
  if (column.foreign) return `${quoted(column.name)} already refers to ${quoted(column.foreign.table)}. Keep one.`;
  const target = /^:foreign\s*\(([^()]*)\)$/.exec(word)?.[1]?.trim() ?? '';
  const [, table, named] = /^([^.]+)(?:\.(\S+))?$/.exec(target) ?? [];
  if (table === undefined || unstorableCharacter(target)) return 'Write :foreign(table) or :foreign(table.column).';
  column.key = true;
  column.foreign = { table: table.trim(), column: named ?? column.name };
  return undefined;
}
