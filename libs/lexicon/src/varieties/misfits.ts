import type { Problem } from '#core';
import { held, type Draft } from '#ledger';
import type { VarietyRecord, VarietyRules } from '#registry';
import { checkAmbiguity, checkCharacters, checkSynonymy } from '../changes/rules.js';
import { usesExpression } from '../meanings/tables.js';

const USES = `
  expressions e join assertions a using (variety, text) join approvers p on p.id = a.approver and ${held('p')}
  where e.variety = $2 and ${usesExpression('a')} and ${held('a')}`;

const SYNONYMS = `
  select p.label, a.meaning, array_agg(a.text order by a.text) as texts from ${USES} and a.kind = 'denotation'
  group by p.label, a.meaning having count(*) > 1 order by a.meaning`;

const AMBIGUITIES = `
  select p.label, a.text, json_agg(a.meaning order by a.meaning) as meanings from ${USES} and a.kind = 'denotation'
  group by p.label, a.text having count(*) > 1 order by p.label, a.text`;

const EXPRESSIONS = `select distinct p.label, a.text from ${USES} order by a.text, p.label`;

/** Each statement gives the label, and the fields that its rule needs. */
interface Row {
  label: string;
  meaning: number;
  meanings: number[];
  text: string;
  texts: string[];
}

/** What is asserted now that the changed rules of a variety would have refused, by the very rules that would have. */
export async function* misfits(draft: Draft, variety: VarietyRules, changes: Partial<VarietyRecord>) {
  async function* each(statement: string, check: (row: Row) => Problem[]): AsyncGenerator<Problem> {
    for await (const rows of draft.sql.cursor<Row>(statement, [draft.revision, variety.uid])) {
      for (const row of rows)
        yield* check(row).map((found) => ({ ...found, message: `${row.label}: ${found.message}` }));
    }
  }
  if (changes.permitsSynonymy === false) {
    yield* each(SYNONYMS, (row) => checkSynonymy(variety, row.texts, row.meaning));
  }
  if (changes.permitsAmbiguity === false) {
    yield* each(AMBIGUITIES, ({ text, meanings }) =>
      checkAmbiguity(
        variety,
        text,
        meanings.map((meaning) => ({ meaning, place: {} })),
      ),
    );
  }
  if (changes.approvedCharacters?.length) {
    yield* each(EXPRESSIONS, ({ text }) => checkCharacters(variety, text));
  }
}
