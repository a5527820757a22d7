import { problem, type Place, type Problem, type VarietyUid } from '#core';
import { held, type Draft } from '#ledger';
import { codesScope } from '../codes/index.js';
import { STATEMENT } from './statement.js';

const coded = (documents: string) => `
  select d.*, content->>'kind' as what, content->>'name' as name, substring(content->>'text', '^0*([0-9]+)') as code
  from ${documents} d
  where kind = '${STATEMENT}' and starts_with(key, $2 || '/') and content->>'kind' in ('prefix', 'ending', 'feature')`;

const CLASHES = `
  select distinct on (s.key) s.what, s.name, s.place, was.name as holder, was.code
  from (${coded('staged_documents')}) s
  join (${coded('documents')}) was on was.what = s.what and (was.name = s.name) <> (was.code = s.code)
  where exists (select from coded_dictionaries c where c.variety = $2 and c.added <= $1 and ${held('was', 'c.dictionary')})
  order by s.key, was.added`;

/** Once units were coded with it, the code of an affix or a feature is part of theirs, even after it is retracted. */
export async function recodingsIn(draft: Draft, variety: VarietyUid): Promise<Problem[]> {
  draft.reliesOn(codesScope(variety));
  type Row = { what: string; name: string; place: Place; holder: string; code: string };
  return (await draft.sql.rows<Row>(CLASHES, [draft.revision, variety])).map(({ what, name, place, holder, code }) => {
    const way = holder === name ? 'Keep that code.' : `Give ${name} a code that was never used.`;
    return problem('code-exists', `Units have been coded with ${code} for the ${what} ${holder}. ${way}`, place);
  });
}
