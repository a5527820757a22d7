import { Option } from '@commander-js/extra-typings';
import type { Page } from '#ledger';
import type { DiscussedProposal, Difference, Proposal } from '#lexicon';
import { route } from '../api.js';
import { describeDifference, describeFields } from '../differences.js';
import { asOfOption, writing, type Parent } from '../options.js';
import { describeTally, describeTime, table } from '../output.js';
import { listing, SCREENFUL } from '../paging.js';
import type { Session } from '../session.js';
import { change, commit } from './writes.js';

export function addProposalCommands(program: Parent, session: Session): void {
  const { api } = session;
  const proposal = program.command('proposal').description('review changes that were sent with --propose');

  listing(proposal, 'list', 'list proposals, newest first')
    .addOption(
      new Option('--status <status>', 'which ones')
        .choices(['pending', 'accepted', 'rejected', 'withdrawn', 'all'])
        .default('pending'),
    )
    .option('--approver <label>', 'only those to this approver')
    .option('--author <alias>', 'only those by this user')
    .addOption(asOfOption())
    .action(({ status, ...options }) =>
      session.list<Proposal>(
        'proposals',
        { ...options, status: status === 'all' ? undefined : status },
        (found) =>
          table(found.map((each) => [each.id, each.status, each.author, each.approver ?? each.variety, each.message])),
        `No proposal is ${status === 'all' ? 'on record' : status}.`,
      ),
    );

  listing(proposal, 'show <id>', 'show a proposal, its discussion, and what it would change', SCREENFUL).action(
    async (id, paging) => {
      const shown = await api.get<DiscussedProposal>(route`proposals/${id}`);
      const page = await api.page<Page<Difference>>(route`proposals/${id}/differences`, paging);
      session.printPage({ ...shown, ...page }, ({ items }) => [
        ...describeProposal(shown),
        ...items.flatMap(describeDifference),
      ]);
    },
  );

  writing(proposal, 'comment <id> <text>', 'comment on a proposal').action((id, text, terms) =>
    commit(session, 'POST', route`proposals/${id}/comments`, terms, { text }),
  );
  writing(proposal, 'accept <id>', 'check a proposal again, and commit it')
    .option('--reason <text>', 'why')
    .option('--dry-run', 'only check whether it still applies')
    .action((id, { reason, ...terms }) =>
      change(session, terms, (call) => api.job(route`proposals/${id}/accept`, { ...call, body: { reason } })),
    );
  writing(proposal, 'reject <id>', 'reject a proposal')
    .requiredOption('--reason <text>', 'why')
    .action((id, options) => commit(session, 'POST', route`proposals/${id}/reject`, options));
  writing(proposal, 'withdraw <id>', 'withdraw your own proposal')
    .option('--reason <text>', 'why')
    .action((id, options) => commit(session, 'POST', route`proposals/${id}/withdraw`, options));
}

function describeProposal(proposal: DiscussedProposal): string[] {
  const { id, status, author, variety = '', approver = variety, opened, message, record = {}, discussion } = proposal;
  return [
    `proposal ${id} (${status})  ${describeTime(opened)}  ${author} to ${approver}`,
    ...[message, describeTally(proposal, ['would assert', 'would retract'])]
      .filter(Boolean)
      .map((line) => `    ${line}`),
    ...discussion.map(({ time, user, verdict, text }) =>
      [`${describeTime(time)}  ${user} ${verdict ?? 'commented'}`, text ?? []].flat().join(': '),
    ),
    '',
    ...describeFields({}, record),
  ];
}
