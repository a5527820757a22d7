import { quoted, type VarietyUid } from '#core';
import type { ReadOptions } from '../reader.js';
import { unreadable } from '../reading.js';

const STRUCTURE = ['headword', 'citation', 'homonym', 'subentry', 'sense', 'class', 'identifier', 'ignore'] as const;
const TEXTS = ['gloss', 'reversal', 'definition', 'domain'] as const;

export interface TextRole {
  kind: (typeof TEXTS)[number];
  variety: VarietyUid;
}

export interface MetadataRole {
  kind: 'metadata';
  variable: string;
  /** Describes the word in all its senses, wherever it stands. */
  wholeWord?: boolean;
  /** Belongs with the last field of its variable, as a translation does with its example. */
  continues?: boolean;
}

export type Role = { kind: (typeof STRUCTURE)[number] } | TextRole | MetadataRole;

/** A text whose language is still MDF's letter (`v`, `e`, `n`, `r`) or a FieldWorks suffix (`_Eng`). */
export interface UnplacedRole {
  kind: TextRole['kind'];
  language: string;
}

function each<T>(markers: string, role: T): [string, T][] {
  return markers.split(' ').map((marker) => [marker, role]);
}

function metadata(variable: string, markers: string, continuations = '', wholeWord = false): [string, Role][] {
  const role: Role = { kind: 'metadata', variable, wholeWord };
  return [...each(markers, role), ...(continuations ? each(continuations, { ...role, continues: true }) : [])];
}

function texts(kind: TextRole['kind'], stem: string, letters: string): [string, UnplacedRole][] {
  return letters.split(' ').map((language) => [stem + language, { kind, language }]);
}

const MDF = new Map<string, Role | UnplacedRole>([
  ['lx', { kind: 'headword' }],
  ['lc', { kind: 'citation' }],
  ['hm', { kind: 'homonym' }],
  ['se', { kind: 'subentry' }],
  ['sn', { kind: 'sense' }],
  ['ps', { kind: 'class' }],
  ...each<Role>('guid uuid', { kind: 'identifier' }),
  // Toolbox stamps a record whenever it is touched, so every edition would differ.
  ['dt', { kind: 'ignore' }],
  ...texts('gloss', 'g', 'e n r v'),
  ...texts('reversal', 'r', 'e n r'),
  ...texts('definition', 'd', 'e n r v'),
  ['sd', { kind: 'domain', language: 'e' }],
  ...metadata('pronunciation', 'ph', '', true),
  ...metadata('variant', 'va', 've vn vr vet', true),
  ...metadata('etymology', 'et', 'eg', true),
  ...metadata('borrowed-from', 'bw', '', true),
  ...metadata('main-entry', 'mn', '', true),
  ...metadata('morphology', 'mr', '', true),
  ...metadata('example', 'xv', 'x xe xn xr'),
  ...metadata('lexical-function', 'lf', 'lv le ln lr'),
  ...metadata('cross-reference', 'cf', 'ce cn cr'),
  ...metadata('paradigm', 'pd pdl', 'pdv pde pdn pdr'),
  ...metadata('note', 'nt na nd ng np nq ns'),
  ...metadata('encyclopedic', 'ee en er ev'),
  ...metadata('usage', 'ue un ur uv'),
  ...metadata('restriction', 'oe on or ov'),
  ...metadata('literally', 'lt'),
  ...metadata('scientific-name', 'sc'),
  ...metadata('synonym', 'sy'),
  ...metadata('antonym', 'an'),
  ...metadata('plural', 'pl'),
  ...metadata('singular', 'sg'),
  ...metadata('picture', 'pc'),
  ...metadata('source', 'so'),
]);

const FIELDWORKS_TEXTS = new Map([
  ...each<TextRole['kind']>('g ge gn gr gv', 'gloss'),
  ...each<TextRole['kind']>('d de dn dr dv', 'definition'),
  ...each<TextRole['kind']>('re rn rr', 'reversal'),
  ...each<TextRole['kind']>('sd', 'domain'),
]);

/** `g_Eng` is `g` and `_Eng`. */
export function partsOf(marker: string): { stem: string; suffix?: string } {
  const at = marker.indexOf('_');
  return at > 0 ? { stem: marker.slice(0, at), suffix: marker.slice(at) } : { stem: marker };
}

export function standardRole(marker: string): Role | UnplacedRole {
  if (marker.startsWith('_')) return { kind: 'ignore' };
  const { stem, suffix } = partsOf(marker);
  const kind = FIELDWORKS_TEXTS.get(stem.toLowerCase());
  if (suffix && kind) return { kind, language: suffix };
  return MDF.get(stem.toLowerCase()) ?? { kind: 'metadata', variable: marker };
}

export interface MarkerMap {
  roles: Map<string, Role>;
  /** By FieldWorks suffix, as in `_Mal=pmy`. */
  languages: Map<string, VarietyUid>;
}

export function parseMap({ map = [], names }: ReadOptions): MarkerMap {
  const parsed: MarkerMap = { roles: new Map(), languages: new Map() };
  for (const [name, text] of map) {
    const refuse = (advice: string): never => {
      throw unreadable('invalid-map', `--map ${quoted(`${name}=${text}`)} cannot be used. ${advice}`);
    };
    const varietyOf = (language: string): VarietyUid => names.find(language) ?? refuse(names.explain(language));
    const marker = name.trim().replace(/^\\/, '');
    const [word = '', argument = ''] = text.split(/:(.*)/).map((part) => part.trim());
    const structure = STRUCTURE.find((kind) => kind === word.toLowerCase());
    const textual = TEXTS.find((kind) => kind === word.toLowerCase());
    if (structure) parsed.roles.set(marker, { kind: structure });
    else if (textual) parsed.roles.set(marker, { kind: textual, variety: varietyOf(argument) });
    else if (/^metadata$/i.test(word)) parsed.roles.set(marker, { kind: 'metadata', variable: argument || marker });
    else if (marker.startsWith('_')) parsed.languages.set(marker, varietyOf(text));
    else refuse(`The roles are ${[...STRUCTURE, ...TEXTS.map((kind) => `${kind}:LANGUAGE`)].join(', ')} and metadata.`);
  }
  return parsed;
}
