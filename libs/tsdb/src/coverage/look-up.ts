import type { VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { usesExpression } from '#lexicon';
import type { LookUp } from './spans.js';

const BEGINS = 'text >= sought and text < sought || chr(1114111) and variety = $3';

// A beginning only says whether to read on, so any revision and approver will do. `offset 0` keeps each an index probe.
// Forms are indexed by text first, so a variety that has none is spared the walk through those of the others.
const KNOWN = `
  select sought as text,
    exists (select from assertions a where ${usesExpression('a')} and a.text = sought and a.variety = $3
            and ${held('a')} and ($4::bigint is null or a.approver = $4) offset 0)
    or exists (select from forms f where f.text = sought and f.variety = $3
               and ${held('f')} and ($5::text is null or f.approver = $5) offset 0) as known
  from unnest($2::text[]) as sought
  where (select text from expressions where ${BEGINS} order by text limit 1) is not null
     or exists (select from forms where variety = $3)
        and (select text from forms where ${BEGINS} order by text limit 1) is not null`;

/** Looks among a variety's expressions and the forms of its paradigms: everyone's, or one approver's. */
export function lookUpIn(view: View, variety: VarietyUid, approver?: { id: number; label: string }): LookUp {
  return async (texts) => {
    const values = [view.revision, texts, variety, approver?.id, approver?.label];
    const rows = await view.sql.rows<{ text: string; known: boolean }>(KNOWN, values);
    return new Map(rows.map(({ text, known }) => [text, known]));
  };
}
