import { bitsOf, labelOf, readFeatures, writeFeatures, type Script } from '../language/index.js';
import { featuresOfInflection } from '../scripts/convention.js';
import { digestOf, type Place } from './counts.js';
import type { Spelling } from './tables.js';

const ENCODED = 'select digest from bundles where variety = $1 and digest = any($2) and removed is null';
const TARGET = 'bundles (variety, digest, added, source, spelling, bits, features, bundle, label)';

/** Stores the bundles of those spellings that have none yet. An inflection that the script does not map has none. */
export async function encode({ sql, revision, variety }: Place, script: Script, spellings: Spelling[]): Promise<void> {
  const fresh = new Map(spellings.map((each) => [digestOf(each), each]));
  for (const { digest } of await sql.rows<{ digest: string }>(ENCODED, [variety, [...fresh.keys()]])) {
    fresh.delete(digest);
  }
  const rows = [...fresh].flatMap(([digest, { source, spelling }]) => {
    const bundle = (source === 'denotation' ? readFeatures : featuresOfInflection)(script, spelling)?.bundle;
    if (!bundle) return [];
    const shown = [writeFeatures(script, bundle), JSON.stringify(bundle), labelOf(script, bundle)?.name ?? null];
    return [[variety, digest, revision, source, spelling, bitsOf(script, bundle), ...shown]];
  });
  if (rows.length > 0) await sql.copy(TARGET, [rows]);
}

/** Ends the bundles of the script before this revision. */
export async function retire({ sql, revision, variety }: Place): Promise<void> {
  await sql.run('delete from bundles where variety = $2 and added = $1', [revision, variety]);
  await sql.run('update bundles set removed = $1 where variety = $2 and removed is null', [revision, variety]);
}
