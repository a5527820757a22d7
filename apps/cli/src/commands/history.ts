import type { Revision } from '#lexicon';
import { asOfOption, limitOption, type Parent } from '../options.js';
import { describeTally, describeTime } from '../output.js';
import type { Session } from '../session.js';

export function addHistoryCommands(program: Parent, session: Session): void {
  program
    .command('log')
    .description('list the revisions, newest first')
    .option('--approver <label>', 'only those of this approver')
    .option('--user <alias>', 'only those that this user wrote or accepted')
    .option('--variety <variety>', 'only those that touch this variety')
    .option('--since <date>', 'from this date or time')
    .option('--until <date>', 'up to this date or time')
    .addOption(asOfOption())
    .addOption(limitOption())
    .action(async ({ limit, ...query }) => {
      const revisions = await session.api.all<Revision>('revisions', query, limit);
      session.print(revisions, () => revisions.flatMap(describeRevision));
    });
}

function describeRevision(revision: Revision): string[] {
  const { time, actor, reviewer, approvers, message } = revision;
  const who = reviewer ? `${actor}, accepted by ${reviewer}` : actor;
  const heading = [`r${revision.revision}`, describeTime(time), who, approvers.join(', ')].join('  ').trimEnd();
  return [heading, ...[message, describeTally(revision)].filter(Boolean).map((line) => `    ${line}`)];
}
