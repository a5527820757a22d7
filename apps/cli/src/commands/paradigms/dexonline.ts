import { counted } from '#core';
import type { DexonlineResult } from '#paradigms';
import { route } from '../../api.js';
import { writing, type Parent } from '../../options.js';
import { describeTally, table, tellProblems } from '../../output.js';
import type { Session } from '../../session.js';
import { withFile, withTerms } from '../writes.js';

export function addDexonlineCommands(paradigm: Parent, session: Session): void {
  writing(paradigm, 'import-dexonline <file>', 'import a mysqldump of dexonline; again, it records only what differs')
    .requiredOption('--approver <label>', 'who asserts the lexemes; each source becomes the approver LABEL-SOURCE')
    .option('--dry-run', 'check the dump and count what would change, but record nothing')
    .option('--skip-invalid', 'make temporary the lexemes that their models do not fit, and skip bad rows')
    .option('--force', 'allow a refresh to retract more than half of an approver')
    .action(async (path, { approver, ...options }) => {
      const { others, query, headers } = withTerms(options);
      session.refusedResult = { revision: null };
      const call = await withFile(session, path, { query: { ...query, ...others }, headers });
      const result = await session.api.job<DexonlineResult>(route`approvers/${approver}/dexonline-imports`, call);
      tellProblems(result.problems, session.file);
      session.print(result, () => [...describeDump(result), ...(query.dryRun ? foreseen(result) : done(result))]);
    });
}

function describeDump({ lexemes: { read, homonyms, compounds, misfits }, sources }: DexonlineResult): string[] {
  const notes = [
    homonyms > 0 && `${counted(homonyms, 'homonym')} told apart by id`,
    compounds > 0 && `${counted(compounds, 'compound')} made temporary`,
    misfits > 0 && `${counted(misfits, 'misfit')} made temporary`,
  ];
  const rows = sources.map(({ approver, definitions: { active, temporary, deleted, hidden } }) => [
    ...[active, temporary, deleted, hidden],
    approver,
  ]);
  return [
    `Read ${[counted(read, 'lexeme'), ...notes.filter(Boolean)].join('; ')}.`,
    ...(rows.length > 0 ? table([['active', 'temporary', 'deleted', 'hidden', 'definitions of'], ...rows]) : []),
  ];
}

function foreseen(result: DexonlineResult): string[] {
  const would = describeTally(result, ['would assert', 'would retract']) || 'would change no assertion';
  const proposed = result.proposed > 0 ? `, and would propose ${counted(result.proposed, 'definition')}` : '';
  return [`Dry run: this ${would}${proposed}.`];
}

function done(result: DexonlineResult): string[] {
  const { revisions, proposals, proposed } = result;
  const listed = (noun: string, numbers: number[]) => `${noun}${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}`;
  const lines = [
    revisions.length > 0 && `${listed('Revision', revisions)}: ${describeTally(result) || 'no assertion changed'}.`,
    proposals.length > 0 && `Opened ${listed('proposal', proposals)}, with ${counted(proposed, 'definition')}.`,
  ].filter((line) => line !== false);
  return lines.length > 0 ? lines : ['Nothing changed.'];
}
