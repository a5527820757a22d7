import { fitted } from '../fields.js';
import { licenseIn } from './licenses.js';

it.each([
  ['https://creativecommons.org/licenses/by/4.0/', 'cc'],
  ['CC-BY-SA or GFDL', 'cc'],
  ['Available under the terms of the GNU General Public License ver. 2.0', 'gp'],
  ['GNU Lesser General Public License', 'gl'],
  ['MIT', 'mi'],
  ['© MIT Press. All rights reserved.', 'co'],
  ['This work is not in the public domain', 'zz'],
  ['Permission to copy is hereby granted. All rights reserved.', 'zz'],
  ['wordnet', 'zz'],
])('reads "%s" as %s', (words, license) => {
  expect(licenseIn(words)).toBe(license);
});

it('takes e-mail addresses out of what a file says of itself', () => {
  expect(fitted('The team <team.lead+x@lists.example.org>,\n and\u0000 friends', 100)).toBe('The team, and friends');
  expect([fitted('team@example.org', 100), fitted('🐕'.repeat(9), 6)]).toEqual([undefined, '🐕🐕…']);
});
