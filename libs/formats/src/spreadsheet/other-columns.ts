import { counted, problem, quoted, warning, type Place, type Problem, type VarietyUid } from '#core';
import type { VarietyNames } from '../reader.js';
import { describesWord, hasRole, isLong, languagesOf, positionOf, type Column, type Columns } from './columns.js';
import { isGenericHeading } from './long-columns.js';
import { mapOption } from './mapping.js';

/** Finding a suggestion takes a search of all language names. */
const UNKNOWN_EXAMINED = 25;
const LANGUAGE_ENDING = /\p{L}{3}(ish|ese|ian)\b/iu;

/** Settles the columns that the headings and the map have left without a role, or without a language. */
export function completeColumns(given: Columns, names: VarietyNames, place: Place) {
  const problems: Problem[] = [];
  const long = isLong(given);
  let unknown = 0;
  const columns = given.map((column, position): Column | undefined => {
    if (column?.role !== 'unknown') return column && withVariety(column, position);
    if (!long && ++unknown > UNKNOWN_EXAMINED) return column;
    const doubt = long && !column.language ? undefined : doubtAbout(column, given, names);
    if (!doubt) return withVariety({ role: 'field', name: column.name.toLowerCase() }, position);
    const advice = `Say what column ${position + 1} holds with ${mapOption(column.name, 'ROLE')}, where ROLE is its language, metadata or ignore.`;
    problems.push(problem('unknown-language', `${doubt} ${advice}`, place));
    return column;
  });
  if (unknown > UNKNOWN_EXAMINED) {
    const others = counted(unknown - UNKNOWN_EXAMINED, 'more heading');
    problems.push(problem('unknown-language', `No language was found for ${others}. Name them with --map.`, place));
  }
  return { columns, problems };

  function withVariety(column: Column, position: number): Column {
    const { role, name, mapped } = column;
    const number = String(position + 1);
    if (role === 'concept' && !long) {
      return column.variety ? { ...column, role: 'expression' } : { ...column, role: 'identifier' };
    }
    if (role !== 'field' && (column.variety || !['definition', 'domain', 'metadata'].includes(role))) return column;
    const variety = column.variety ?? likelyVariety(column, position, given);
    if (role === 'field') {
      const message = `Column ${number}, ${quoted(name)}, was kept as metadata of ${variety ?? 'the form'}. To change that, give ${mapOption(number, 'ROLE')}, where ROLE is a language, definition:V, metadata:V or ignore.`;
      if (!mapped) problems.push(warning('column-as-metadata', message, place));
    } else if (!long || role !== 'metadata') {
      const advice = `To choose the language, name it as in "${role}:${variety ?? 'eng-000'}", or give ${mapOption(number, `${role}:V`)}.`;
      const partner = variety ?? (long ? 'the language of each row' : undefined);
      problems.push(
        partner
          ? warning('column-assumed', `Column "${role}" was taken to go with ${partner}. ${advice}`, place)
          : problem('column-without-language', `Column "${role}" has no language. ${advice}`, place),
      );
    }
    return { ...column, variety };
  }
}

/** Why a column may hold words, which must not sink into metadata. */
function doubtAbout({ name, language }: Column, columns: Columns, names: VarietyNames): string | undefined {
  if (language !== undefined) return names.explain(language);
  if (isGenericHeading(name)) return `${quoted(name)} does not say which language it is in.`;
  const lacksOtherSide = languagesOf(columns).length < 2 && !hasRole(columns, 'definition');
  const mayBeLanguage = lacksOtherSide || LANGUAGE_ENDING.test(name) || names.suggest(name) !== undefined;
  return mayBeLanguage ? names.explain(name) : undefined;
}

/** Nothing, in the long layout, for what goes with the form of each row. */
function likelyVariety(column: Column, position: number, columns: Columns): VarietyUid | undefined {
  const [first] = languagesOf(columns);
  if (isLong(columns)) {
    const describesMeaning = column.role === 'definition' || column.role === 'domain';
    return describesMeaning ? columns[positionOf(columns, 'concept')]?.variety : undefined;
  }
  return (describesWord(column) ? languagesOf(columns.slice(0, position)).at(-1) : undefined) ?? first;
}
