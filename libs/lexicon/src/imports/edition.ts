import { counted, warning } from '#core';
import type { Recording } from '../changes/record-changes.js';
import { MAX_ASSERTIONS_IN_MEANING, meaningTooLarge } from '../changes/rules.js';
import type { Origin, Stage } from './stage.js';

const WHOLE_ENTRIES = `
  select min(origin) as origin, facts, count(*) - 1 as repeats from incoming where key is null group by facts`;

const JOINED_PARTS = `
  select min(origin), string_agg(distinct fact, E'\\n' order by fact), 0
  from incoming, string_to_table(facts, E'\\n') fact where key is not null group by key`;

const OVERSIZED = `
  delete from incoming where key in (
    select key from incoming where key is not null group by key
    having sum(length(facts) - length(replace(facts, E'\\n', ''))) > $1)
  returning origin`;

/** Makes the temporary table `edition`: the meanings that the source states, each once and whole. */
export async function assembleEdition({ draft: { sql }, report }: Recording, stage: Stage): Promise<void> {
  if (stage.keyed) {
    const { origin } = await sql.one<{ origin: Origin | null }>(
      `with dropped as (${OVERSIZED}) select min(origin) as origin from dropped`,
      [MAX_ASSERTIONS_IN_MEANING],
    );
    if (origin) report.add([meaningTooLarge(stage.placeOf(origin))]);
  }
  const meanings = stage.keyed ? `${WHOLE_ENTRIES} union all ${JOINED_PARTS}` : WHOLE_ENTRIES;
  await sql.run(`create temporary table edition on commit drop as ${meanings}`);

  const { origin, repeats } = await sql.one<{ origin: Origin | null; repeats: number }>(
    'select min(origin) as origin, sum(repeats)::bigint as repeats from edition where repeats > 0',
  );
  if (!origin) return;
  const message = `Left out ${counted(repeats, 'exact repeat')} of other entries. This entry is one that is repeated.`;
  report.add([warning('repeated-entry', message, stage.placeOf(origin))]);
}
