import type { EntitySchema } from 'typeorm';
import { groupBy, type VarietyUid } from '#core';
import type { Transaction } from '#database';
import type { Committed, Projection } from '#ledger';
import { eventsOf } from '#lexicon';
import { formsProjection } from '#paradigms';
import { scripts } from '../scripts/kind.js';
import { FEATURES, findScript, SCRIPT } from '../scripts/stored.js';
import { addCounts, countAfresh, countRegenerated, recordedCounts, type Count, type Place } from './counts.js';
import { encode, retire } from './encode.js';
import { Bundles, SpellingCounts } from './tables.js';
import { BUNDLE_VIEWS } from './views.js';

interface MetadatumEvent {
  type: 'MetadatumAsserted' | 'MetadatumRetracted';
  variety: VarietyUid;
  variable: string;
  value: string;
}

const SCRIPTED = `
  select owner as variety, bool_or(added = $1 or removed is not distinct from $1) as changed from documents
  where kind = '${SCRIPT}' and added <= $1 and (removed is null or removed >= $1) group by owner order by owner`;

/** Follows scripts and generated forms. */
export const bundlesProjection: Projection = {
  name: 'bundles',
  version: 1,
  events: { ...formsProjection.events, ...eventsOf([scripts]) },
  entities: [Bundles, SpellingCounts] as EntitySchema[],
  queryIndexes: ['create index forms_by_inflection on forms (variety, inflection, text, lexeme)'],
  views: BUNDLE_VIEWS,
  async finish(sql, { revision }) {
    for (const { variety, changed } of await sql.rows<{ variety: VarietyUid; changed: boolean }>(SCRIPTED, [
      revision,
    ])) {
      const place = { sql, revision, variety };
      await follow(place, () => countRegenerated(place));
      if (changed) await changeScript(place);
    }
  },
};

/** Follows denotations. It is apart, since only a projection without `finish` lets small edits be applied together. */
export const featuresProjection: Projection<MetadatumEvent> = {
  name: 'features',
  version: 1,
  events: { MetadatumAsserted: [], MetadatumRetracted: [] },
  entities: [],
  lateIndexes: [
    `create index features_by_spelling on assertions (variety, hashtext(value), text, meaning)
     where kind = 'metadatum' and variable = '${FEATURES}'`,
  ],
  apply: (sql, events, commit) => followMetadata(sql, { commit, events }),
  async applyTogether(sql, commits) {
    for (const committed of commits) await followMetadata(sql, committed);
  },
};

async function followMetadata(sql: Transaction, { commit, events }: Committed<MetadatumEvent>): Promise<void> {
  const featured = events.filter(({ variable }) => variable === FEATURES);
  for (const [variety, own] of groupBy(featured, (event) => event.variety)) {
    const changes = [...groupBy(own, ({ value }) => value)].map(([spelling, alike]): Count => {
      const forms = alike.reduce((sum, { type }) => sum + (type === 'MetadatumAsserted' ? 1 : -1), 0);
      return { source: 'denotation', spelling, forms };
    });
    await follow({ sql, revision: commit.revision, variety }, () => changes);
  }
}

/** Forms come and go under the script that stood before their commit. If the commit changes it, that is seen to last. */
async function follow(place: Place, count: () => Count[] | Promise<Count[]>): Promise<void> {
  const script = await scriptBefore(place);
  if (!script) return;
  const changes = await count();
  if (changes.length === 0) return;
  await addCounts(place, changes);
  await encode(place, script, changes);
}

/** Only a variety's first script has its forms read. */
async function changeScript(place: Place): Promise<void> {
  if (!(await scriptBefore(place))) await addCounts(place, await countAfresh(place));
  await retire(place);
  const [script, counts] = [await findScript(place, place.variety), await recordedCounts(place)];
  if (script) return encode(place, script, counts);
  const undone = counts.map((count) => ({ ...count, forms: -count.forms }));
  await addCounts(place, undone);
}

function scriptBefore({ sql, revision, variety }: Place) {
  return findScript({ sql, revision: revision - 1 }, variety);
}
