import { counted, Refusal, type VarietyUid } from '#core';
import type { Draft } from '#ledger';
import { MAX_ROOT_CODE } from '../dictionary/index.js';
import { blocksOf, codesScope, type CodeEvent } from './events.js';

/** What a signed four-byte `id` allows, with four decimal digits kept for the affixes of a root. */
export const MOST_CODES = { root: MAX_ROOT_CODE, phrase: 2 ** 31 - 1 };
export const AFFIX_CODES = 10_000;

export type Coded = keyof typeof MOST_CODES;

const SIGNS = { root: 1, phrase: -1 };

/** The codes of variety $2 as the draft of revision $1 sees them. No commit shows those that it has given itself. */
export const CODES_SO_FAR = `(
  select code, spelling from lexical_codes where variety = $2 and added <= $1
  union all select code, spelling from given_codes where variety = $2)`;

const CREATE = `
  create temporary table if not exists given_codes (variety text, code integer, spelling text collate "C") on commit drop`;

// PostgreSQL cannot tell how many spellings are in JSON, and would plan a join as if they were few.
const lacking = (spellings: string, sign: string) => `
  select spelling collate "C" as spelling from (${spellings}) wanted
  except select spelling from ${CODES_SO_FAR} c where c.code ${sign} 0`;

/** `spellings` is SQL for a column `spelling`, and may use the variety as $2. */
export async function demandFor(draft: Draft, variety: VarietyUid, coded: Coded, spellings: string) {
  const [sign, last] = coded === 'root' ? ['>', 'max(code)'] : ['<', '-min(code)'];
  await draft.sql.run(CREATE);
  const query = lacking(spellings, sign);
  const { wanted, used } = await draft.sql.one<{ wanted: number; used: number }>(
    `select (select count(*) from (${query}) q) as wanted, (select greatest(${last}, 0) from ${CODES_SO_FAR} c) as used`,
    [draft.revision, variety],
  );
  return { query, wanted, used, left: MOST_CODES[coded] - used };
}

/** Gives the next codes to the spellings that have none, in the order of their code points. */
export async function giveCodes(draft: Draft, variety: VarietyUid, coded: Coded, spellings: string): Promise<void> {
  const { query, wanted, used, left } = await demandFor(draft, variety, coded, spellings);
  if (wanted === 0) return;
  if (wanted > left) {
    const need = `This needs ${counted(wanted, `new ${coded} code`)}, and ${variety} has ${left.toLocaleString('en')} left`;
    const way = 'Codes are never used again: encode further texts in a new variety of the language.';
    throw new Refusal('too-large', 'codes-exhausted', `${need} of ${MOST_CODES[coded].toLocaleString('en')}. ${way}`);
  }
  draft.reliesOn(codesScope(variety));
  draft.touches(codesScope(variety));
  const given = await draft.sql.rows<{ code: number; spelling: string }>(
    `with given as (
       insert into given_codes select $2, $4 * ($3 + row_number() over (order by spelling)), spelling from (${query}) q
       returning code, spelling)
     select * from given order by abs(code)`,
    [draft.revision, variety, used, SIGNS[coded]],
  );
  await draft.sql.run('analyze given_codes');
  const type = coded === 'root' ? 'RootsCoded' : 'PhrasesCoded';
  await draft.record(
    [...blocksOf(given)].map((block): CodeEvent => ({
      type,
      variety,
      first: block[0].code,
      spellings: block.map(({ spelling }) => spelling),
    })),
  );
}
