import { counted, quoted, warning, type Problem, type VarietyUid } from '#core';
import { LIMITS } from '../limits.js';
import type { ReadOptions, VarietyNames } from '../reader.js';
import { unreadable } from '../reading.js';
import type { TextFile } from '../text/text-file.js';
import { fieldsOf } from './fields.js';
import { parseMap, partsOf, standardRole, type Role, type UnplacedRole } from './markers.js';

/** What each marker of one file means. */
export interface Layout {
  vernacular: VarietyUid;
  /** The marker that begins a record. */
  recordMarker: string;
  roles: Map<string, Role>;
  warnings: Problem[];
}

interface Use {
  marker: string;
  role: Role | UnplacedRole;
  line: number;
  /** How many of its fields are not empty. */
  filled: number;
}

/**
 * FieldWorks abbreviates a language to the first letters of its name, which are seldom its code: `Mal` is Malay far
 * more often than Malayalam. Only these leave no doubt.
 */
const ABBREVIATIONS = new Map(
  Object.entries({ Fre: 'fra', Fra: 'fra', Spa: 'spa', Por: 'por', Ger: 'deu', Dut: 'nld', Rus: 'rus', Ind: 'ind' }),
);

/** Goes through the file once, since what a marker means depends on which others there are. */
export async function layoutOf(text: TextFile, path: string, options: ReadOptions): Promise<Layout> {
  const map = parseMap(options);
  const uses = await survey(text, map.roles);
  options.onGlimpse?.({ markers: uses.map(({ marker, role }) => ({ marker, role: role.kind })) });
  const headwords = uses.filter(({ role }) => role.kind === 'headword');
  const recordMarker = (headwords.find(({ marker }) => map.roles.has(marker)) ?? headwords[0])?.marker;
  if (recordMarker === undefined) {
    const message = 'No record begins with \\lx. Name the marker of the headwords, as in --map w=headword.';
    throw unreadable('no-headword-marker', message);
  }

  const warnings = [...map.roles.keys(), ...map.languages.keys()]
    .filter((name) => !uses.some(({ marker }) => marker === name || partsOf(marker).suffix === name))
    .map((name) => warning('map-unused', `--map names ${quoted(name)}, which this file does not have.`));
  const vernacular = options.varieties?.[0] ?? vernacularFromName(path, options.names, warnings);
  const languages = new Map([['v', vernacular], ...map.languages]);
  for (const { marker } of headwords) {
    const { suffix } = partsOf(marker);
    if (suffix && !languages.has(suffix)) languages.set(suffix, vernacular);
  }
  placeLanguages(languages, uses, options, warnings);

  const roles = new Map<string, Role>();
  for (const { marker, role, line, filled } of uses) {
    if (!('language' in role)) roles.set(marker, role);
    else {
      const variety = languages.get(role.language);
      roles.set(marker, variety ? { kind: role.kind, variety } : { kind: 'metadata', variable: marker });
      if (!variety && filled > 0) warnings.push(languageNotGiven(marker, role, filled, line));
    }
  }
  return { vernacular, recordMarker, roles, warnings };
}

async function survey(text: TextFile, mapped: Map<string, Role>): Promise<Use[]> {
  const uses = new Map<string, Use>();
  for await (const fields of fieldsOf(text)) {
    for (const { marker, value, line } of fields) {
      const use = uses.get(marker) ?? { marker, role: mapped.get(marker) ?? standardRole(marker), line, filled: 0 };
      if (/\S/.test(value)) use.filled++;
      if (uses.set(marker, use).size <= LIMITS.markers) continue;
      const message = `There are over ${counted(LIMITS.markers, 'marker')}. Check that a space follows each marker.`;
      throw unreadable('too-many-markers', message, line);
    }
  }
  return [...uses.values()];
}

function vernacularFromName(path: string, names: VarietyNames, warnings: Problem[]): VarietyUid {
  const name = path.replace(/^.*\//, '').replace(/\..*/, '');
  // Almost any three letters are some language's code: dic.sfm, new.sfm, old-2019.sfm.
  const variety = /^[a-z]{0,3}([-_ ]|$)/i.test(name) ? undefined : names.find(name);
  if (!variety) {
    const message =
      'A Toolbox file does not name its language. Give --varieties VERNACULAR, ' +
      'or VERNACULAR,NATIONAL if it has \\gn or \\dn fields, as in --varieties bpa,bis.';
    throw unreadable('varieties-needed', message);
  }
  const message = `The headwords were read as ${variety}, from the file's name. If that is wrong, give --varieties.`;
  warnings.push(warning('variety-assumed', message));
  return variety;
}

/** Adds the varieties of MDF's letters and of FieldWorks' suffixes, as far as they can be known. */
function placeLanguages(
  languages: Map<string, VarietyUid>,
  uses: Use[],
  { varieties = [], names }: ReadOptions,
  warnings: Problem[],
): void {
  const place = (language: string, variety: VarietyUid | undefined): void => {
    if (variety && !languages.has(language)) languages.set(language, variety);
  };
  const assume = (language: string, fields: string, variety: VarietyUid): void => {
    place(language, variety);
    warnings.push(warning('variety-assumed', `${fields} were read as ${variety}. If that is wrong, give --map.`));
  };
  const filled = uses.filter((use) => use.filled > 0);
  const glossing = filled.flatMap(({ role }) => ('language' in role && /gloss|definition/.test(role.kind) ? role : []));
  const used = new Set(glossing.map(({ language }) => language));

  // English has markers of its own, so naming it does not use up the place of the national language.
  const english = varieties.slice(1).find((uid) => uid.startsWith('eng-'));
  const [national, regional] = varieties.slice(1).filter((uid) => uid !== english);
  for (const language of ['e', '_Eng']) place(language, english ?? names.find('eng'));
  place('n', national);
  place('r', regional);
  if (english && !national && used.has('n') && !used.has('e') && !used.has('_Eng')) {
    assume('n', 'There is no \\ge or \\de, so the national-language fields', english);
  }

  for (const { role } of filled) {
    if ('language' in role && role.language.startsWith('_')) {
      place(role.language, varietyOfSuffix(role.language.slice(1), varieties, names));
    }
  }
  const [unknown, ...others] = [...used].filter((language) => language.startsWith('_') && !languages.has(language));
  const isSpare = national && ![...used].some((language) => languages.get(language) === national);
  if (unknown && others.length === 0 && isSpare) assume(unknown, `Fields that end in ${quoted(unknown)}`, national);
}

function varietyOfSuffix(suffix: string, given: VarietyUid[], names: VarietyNames): VarietyUid | undefined {
  const isAbbreviation = /^\p{Lu}.{0,2}$/u.test(suffix);
  const name = isAbbreviation ? ABBREVIATIONS.get(suffix) : suffix;
  const found = name === undefined ? undefined : names.find(name);
  const code = found?.slice(0, 3) ?? suffix.toLowerCase();
  return given.find((uid) => uid.slice(0, 3) === code) ?? found;
}

function languageNotGiven(marker: string, { kind, language }: UnplacedRole, count: number, line: number): Problem {
  const list = language === 'r' ? 'VERNACULAR,NATIONAL,REGIONAL' : 'VERNACULAR,NATIONAL';
  const forAll = language.startsWith('_') ? `--map ${language}=LANGUAGE` : `--varieties ${list}`;
  const message =
    `The language of ${quoted(marker)} is not known, so it was kept as metadata (${counted(count, 'field')}). ` +
    `Give ${forAll}, or --map ${marker}=${kind}:LANGUAGE.`;
  return warning('language-not-given', message, { line });
}
