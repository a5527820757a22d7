import { counted, quoted, Refusal, type Problem, type VarietyUid } from '#core';
import { held, type Draft } from '#ledger';
import { DOCUMENTS_AFTER, type Convention, type Drafting } from '#lexicon';
import { MODEL } from '#paradigms';
import { conventionOf } from './convention.js';
import { compile, FEATURES, SCRIPT, type ScriptDocument } from './stored.js';

const LISTED = 1000;

const STAGED = `select owner, content from staged_documents where kind = '${SCRIPT}' and content is not null`;

const FEATURED = `assertions a where a.kind = 'metadatum' and a.variable = '${FEATURES}' and a.variety = $2 and ${held('a')}`;

/** For each kind of entry: the spellings of features that are in use, and the entries that have some of those. */
const DENOTATIONS = {
  spellings: `select value as spelling, count(*) from ${FEATURED} group by value`,
  entries: `select a.value as spelling, a.text, format('%s, meaning %s', (
                     select label from approvers p where p.id = a.approver limit 1), a.meaning) as place
            from ${FEATURED} and a.value = any($3) order by a.text, a.id limit $4`,
};

const FORMS = {
  spellings: `select inflection as spelling, count(*) from forms f where variety = $2 and ${held('f')} group by inflection`,
  entries: `select inflection as spelling, text, format('%s, lexeme %s', approver, lemma) as place from forms f
            where variety = $2 and ${held('f')} and inflection = any($3) order by text, lexeme limit $4`,
};

/** A model that no lexeme uses has no forms yet, but the next lexeme would get them. */
const CELLS = `
  select cell->>'inflection' as spelling, cell->'variants'->0->>'form' as text, 'model ' || key as place
  from ${DOCUMENTS_AFTER} d, jsonb_array_elements(content->'cells') cell where kind = '${MODEL}' and owner = $2`;
const MODELS = {
  spellings: `select spelling, count(*) from (${CELLS}) cells group by spelling`,
  entries: `select * from (${CELLS}) cells where spelling = any($3) order by place, spelling limit $4`,
};

interface Misfits {
  count: number;
  problems: Problem[];
}

/** Refuses a script while what is asserted in its variety breaks it. Entries without features always pass. */
export async function checkScripts({ draft }: Drafting): Promise<void> {
  for (const { owner, content } of await draft.sql.rows<{ owner: VarietyUid; content: ScriptDocument }>(STAGED)) {
    const script = compile(content);
    const { count, problems } = await misfitsIn(
      draft,
      owner,
      conventionOf(() => script),
    );
    if (count === 0) continue;
    const listed = count > LISTED ? ` The first ${counted(LISTED, 'is', 'are')} listed.` : '';
    const message = `${counted(count, 'entry breaks', 'entries break')} this script in ${owner}.${listed} Correct them or the script.`;
    throw new Refusal('conflict', 'data-breaks-rule', message, problems);
  }
}

async function misfitsIn(draft: Draft, variety: VarietyUid, convention: Convention): Promise<Misfits> {
  const checkValue = (text: string) => {
    const read = convention.readValue(text);
    return typeof read === 'string' ? [] : read;
  };
  const denotations = await misfits(draft, variety, DENOTATIONS, checkValue);
  let forms = await misfits(draft, variety, FORMS, convention.checkInflection);
  if (forms.count === 0) forms = await misfits(draft, variety, MODELS, convention.checkInflection);
  return {
    count: denotations.count + forms.count,
    problems: [...denotations.problems, ...forms.problems].slice(0, LISTED),
  };
}

async function misfits(
  { sql, revision }: Draft,
  variety: VarietyUid,
  { spellings, entries }: typeof FORMS,
  check: (spelling: string) => Problem[],
): Promise<Misfits> {
  const wrong: string[] = [];
  let count = 0;
  for await (const rows of sql.cursor<{ spelling: string; count: number }>(spellings, [revision, variety])) {
    for (const row of rows.filter(({ spelling }) => check(spelling).length > 0)) {
      count += row.count;
      if (wrong.length < LISTED) wrong.push(row.spelling);
    }
  }
  if (count === 0) return { count, problems: [] };
  const rows = await sql.rows<Record<'spelling' | 'text' | 'place', string>>(entries, [
    revision,
    variety,
    wrong,
    LISTED,
  ]);
  const problems = rows.flatMap(({ spelling, text, place }) =>
    check(spelling)
      .slice(0, 1)
      .map((found) => ({ ...found, message: `${place}: ${quoted(text)} (${spelling}): ${found.message}` })),
  );
  return { count, problems };
}
