/** PanLex's kinds of licence, by its codes. */
export const LICENSES = {
  cc: 'Creative Commons',
  co: 'copyright',
  gd: 'GNU Free Documentation License',
  gl: 'GNU Lesser General Public License',
  gp: 'GNU General Public License',
  mi: 'MIT License',
  na: 'unknown',
  nr: 'public domain',
  pl: 'PanLex Use Permission',
  rp: 'request',
  zz: 'other',
} as const;
export type License = keyof typeof LICENSES;

const SIGNS: [License, RegExp][] = [
  ['cc', /creative ?commons|\bCC[ -]?(?:BY|0)/i],
  ['gl', /\bLGPL|(?:Lesser|Library) General Public/i],
  ['gd', /\bG?FDL|Free Documentation Licen/i],
  ['gp', /\bA?GPL|General Public Licen/i],
  ['mi', /\bMIT\b(?! Press)|licenses\/mit\b/],
  ['nr', /public domain/i],
  ['pl', /PanLex Use Permission/i],
];

/** The kind of licence that a file's own words name first. Exports are filtered by it, so doubt is `zz`, other. */
export function licenseIn(words: string): License {
  const named = SIGNS.map(([license, sign]) => ({ license, at: words.search(sign) })).filter(({ at }) => at >= 0);
  const [first] = named.sort((one, other) => one.at - other.at);
  if (first) return /\bnot (?:\w+ ){0,2}$/i.test(words.slice(0, first.at)) ? 'zz' : first.license;
  return /all rights reserved/i.test(words) && !/hereby granted/i.test(words) ? 'co' : 'zz';
}
