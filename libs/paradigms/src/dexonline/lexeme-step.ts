import { held } from '#ledger';
import type { Plan, Recording } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { models, modelTypes } from '../models/kinds.js';
import type { Dump } from './dump.js';
import { ROMANIAN } from './schema.js';
import { checkLoss, requireUnreviewed, type LossPolicy } from './step.js';

const MODELS_IN_BATCH = 50;
const COUNT = `select count(*) from documents d where kind = $2 and owner = $3 and variety = $4 and ${held('d')}`;

const CREATE_LINKABLE = 'create temporary table linkable (link jsonb) on commit drop';
const LINKABLE = `
  insert into linkable select jsonb_build_object('approver', a.label, 'identifier', i.text)
  from approvers a join assertions m on m.approver = a.id join assertions i using (meaning)
  where a.label = any($2) and ${held('a')} and m.kind = 'meaning' and ${held('m')}
    and i.variety = '' and i.kind = 'identifier' and ${held('i')}`;

const DROP_OTHER_LINKS = `
  update staged_documents s set content = jsonb_set(content, '{definitions}', kept)
  from (select key, coalesce(jsonb_agg(link order by position) filter (where known), '[]') as kept
        from staged_documents cross join jsonb_array_elements(content->'definitions') with ordinality links (link, position)
        left join (select distinct link, true as known from linkable) stored using (link)
        where kind = $1 group by key having not every(known is not null)) trimmed
  where s.kind = $1 and s.key = trimmed.key`;

/**
 * Models and lexemes change in one commit, since a new edition of either may not fit the old one of the other. Types
 * and models that the dump lacks stay: they are the variety's, and other approvers may use them.
 */
export async function planLexemes(dump: Dump, loss: LossPolicy, recording: Recording): Promise<Plan> {
  const { draft, documents, report, approver, onProgress } = recording;
  await requireUnreviewed(recording);
  for await (const problems of dump.problems.batches()) report.add(problems);
  report.refuseIfFailed();

  const { grammar } = dump;
  await documents.assert(modelTypes, ROMANIAN, grammar.types);
  for (let start = 0; start < grammar.models.length; start += MODELS_IN_BATCH) {
    await documents.assert(models, ROMANIAN, grammar.models.slice(start, start + MODELS_IN_BATCH));
  }
  const { spool } = dump.lexemes;
  let done = 0;
  for await (const batch of spool.batches()) {
    draft.audit.signal?.throwIfAborted();
    await documents.assert(lexemes, approver.label, batch);
    onProgress?.({ phase: 'comparing', done: (done += batch.length), total: spool.length });
  }

  await keepStoredLinks(dump, recording);
  const lost = await documents.retractOthers(lexemes, approver.label, ROMANIAN);
  const { count } = await draft.sql.one<{ count: number }>(COUNT, [
    draft.revision,
    lexemes.name,
    approver.label,
    ROMANIAN,
  ]);
  report.add(checkLoss(loss, approver.label, 'lexeme', lost, count));
  return { record: approver.id === null ? { varieties: [ROMANIAN] } : undefined };
}

/** A link must lead to a stored definition. A temporary one is linked by the first import after it is accepted. */
async function keepStoredLinks({ sources }: Dump, { draft, documents }: Recording): Promise<void> {
  if (!documents.any) return;
  await draft.sql.run(CREATE_LINKABLE);
  await draft.sql.run(LINKABLE, [draft.revision, sources.map(({ approver }) => approver)]);
  await draft.sql.run('analyze linkable, staged_documents');
  await draft.sql.run(DROP_OTHER_LINKS, [lexemes.name]);
}
