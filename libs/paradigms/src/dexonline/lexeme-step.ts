import { held } from '#ledger';
import type { Plan, Recording } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { models, modelTypes } from '../models/kinds.js';
import type { Dump } from './dump.js';
import { ROMANIAN } from './schema.js';
import { checkLoss, requireUnreviewed, type LossPolicy } from './step.js';

const MODELS_IN_BATCH = 50;
const COUNT = `select count(*) from documents d where kind = $2 and owner = $3 and variety = $4 and ${held('d')}`;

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
