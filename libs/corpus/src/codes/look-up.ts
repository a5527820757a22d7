import type { View } from '#ledger';
import { indexed, type Passage, type StoredReading } from '../texts/text.js';
import { AFFIX_CODES } from './give-codes.js';

const CODES = 'select code, spelling from lexical_codes where added <= $1 and variety = $2 and spelling = any($3)';

/** The `id` of each reading of a passage, or null for one whose root has no code at that revision. */
export async function idsIn(view: View, { variety, readings }: Pick<Passage, 'variety' | 'readings'>) {
  const rootOf = (reading: StoredReading) => indexed(reading[6]);
  const values = [view.revision, variety, readings.map(rootOf)];
  const rows = await view.sql.rows<{ code: number; spelling: string }>(CODES, values);
  const [roots, phrases] = [new Map<string, number>(), new Map<string, number>()];
  for (const { code, spelling } of rows) (code > 0 ? roots : phrases).set(spelling, code);
  return readings.map((reading) => {
    const [kind, affixes] = [reading[0], reading[12]];
    const code = (kind === 'word' ? roots : phrases).get(rootOf(reading));
    if (code === undefined || affixes === null) return null;
    return kind === 'word' ? code * AFFIX_CODES + affixes : code;
  });
}
