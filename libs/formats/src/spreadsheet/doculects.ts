import { counted, groupBy, problem, quoted, warning, type Problem, type VarietyUid } from '#core';
import type { ReadOptions, VarietyNames } from '../reader.js';
import { unusedVarieties } from '../reading.js';
import { keyOf, mapOption, type Mapping } from './mapping.js';

/** A language as the rows of a long table name it. Either text may be empty. */
export interface Doculect {
  name: string;
  code: string;
  /** Of its first row. */
  line: number;
  variety?: VarietyUid;
  ignored?: boolean;
}

const UID = /^[a-z]{3}-\d{3}$/i;
const NAMES_SHOWN = 5;

/**
 * Gives each doculect its variety. They are judged together, because the name of a village is often that of some
 * unrelated language too: a name is believed only if all of them are known.
 */
export function identify(doculects: Doculect[], mapping: Mapping, options: ReadOptions): Problem[] {
  const { names, varieties = [] } = options;
  // Sorted, so that the order of the rows does not decide the numbers of new varieties.
  const sorted = doculects.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  for (const doculect of sorted) {
    const mapped = mapping.byName.get(keyOf(labelOf(doculect)))?.column;
    if (mapped?.role === 'ignore') doculect.ignored = true;
    else if (mapped) doculect.variety = mapped.variety;
    else if (UID.test(doculect.name)) doculect.variety = names.find(doculect.name);
  }
  const coded = sorted.filter(({ variety, ignored, code }) => !variety && !ignored && code);
  for (const [language, group] of groupBy(coded, ({ code }) => names.find(code.toLowerCase()))) {
    if (!language) continue;
    for (const doculect of group) doculect.variety = varietyWithin(language, doculect.name, names, group.length === 1);
  }

  const open = sorted.filter(({ variety, ignored }) => !variety && !ignored);
  const named = open.map(({ name, code }) => (code ? undefined : names.find(name)));
  const language = varieties.length === 1 ? varieties[0] : undefined;
  const includesGiven = !language || open.length === 0 || named.some((variety) => isOf(language, variety));
  if (named.every(Boolean) && includesGiven) {
    for (const [index, doculect] of open.entries()) doculect.variety = named[index];
    return unusedVarieties(options);
  }
  if (!language)
    return unknownDoculects(
      open.filter((_, index) => !named[index]),
      names,
    );

  return open.flatMap((doculect, index) => {
    const [label, namesake, place] = [labelOf(doculect), named[index], { line: doculect.line }];
    doculect.variety = varietyWithin(language, label, names, false);
    if (!doculect.variety) {
      return problem('unknown-language', `${language} has no number left for the variety ${quoted(label)}.`, place);
    }
    if (!namesake || isOf(language, namesake)) return [];
    const message = `${quoted(label)} was read as ${doculect.variety}, though it also names ${namesake}. If it is that language, give ${mapOption(label, namesake)}.`;
    return warning('doculect-assumed', message, place);
  });
}

function varietyWithin(language: VarietyUid, label: string, names: VarietyNames, isOnly: boolean) {
  const named = names.find(label);
  if (isOf(language, named)) return named;
  return isOnly || !label ? language : names.declare({ languageOf: language, label });
}

function isOf(language: VarietyUid, variety: VarietyUid | undefined): boolean {
  return variety?.slice(0, 3) === language.slice(0, 3);
}

export function labelOf({ name, code }: Doculect): string {
  return name || code;
}

function unknownDoculects(unknown: Doculect[], names: VarietyNames): Problem[] {
  const [first] = unknown.toSorted((a, b) => a.line - b.line);
  if (!first) return [];
  const shown = unknown.slice(0, NAMES_SHOWN).map((doculect) => quoted(labelOf(doculect)));
  const cause =
    unknown.length === 1
      ? names.explain(first.code || first.name)
      : `${counted(unknown.length, 'name')} are not known languages: ${shown.join(', ')}${unknown.length > NAMES_SHOWN ? ', …' : '.'}`;
  const message = `${cause} If the file holds varieties of one language, pass --varieties with that language's ISO 639 code alone. Otherwise add a column "ISO", or give ${mapOption(labelOf(first), 'CODE')} for each.`;
  return [problem('unknown-language', message, { line: first.line })];
}
