import type { SetupResult, ShownStatement } from '#corpus';
import { route } from '../../api.js';
import { asOfOption, changing, encodingOption, type Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { change, withFile } from '../writes.js';

const VARIETY = ['--variety <variety>', 'whose rules', 'eng-000'] as const;
const HOLDER = ['--approver <label>', 'on whose authority (default: the one in force, or else rules)'] as const;

export function addKnowledgeCommands(text: Parent, session: Session): void {
  text
    .command('setup')
    .description('load WordNet and the words and rules of English, as three approvers')
    .option('--prefix <word>', 'of their labels (default: english)')
    .option('--force', 'also restore an approver that editors have changed, undoing their changes')
    .option('-m, --message <text>', 'why, for the log')
    .action(async (query) => {
      session.refusedResult = { revision: null };
      session.print(await session.api.job<SetupResult>('text-setups', { query }), describeSetup);
    });

  const statement = text.command('statement').description('the affixes, features and rules by which texts are encoded');

  statement
    .command('list [kind] [name]')
    .description('list the statements in force, as a rule file')
    .option(...VARIETY)
    .option('--approver <label>', 'this approver’s, even those that are overruled')
    .addOption(asOfOption())
    .action(async (kind, name, { variety, ...query }) => {
      const all = await session.api.all<ShownStatement>(route`varieties/${variety}/statements`, {
        ...query,
        kind,
        name,
      });
      session.print(
        all.filter(({ inForce }) => inForce || query.approver !== undefined),
        describeStatements,
      );
    });

  changing(statement, 'set <kind> <name> <text>', 'make or correct a statement')
    .option(...VARIETY)
    .option(...HOLDER)
    .action((kind, name, text, { variety, ...options }) =>
      change(session, options, (call) =>
        session.api.json('PUT', route`varieties/${variety}/statements/${kind}/${name}`, { ...call, body: { text } }),
      ),
    );

  changing(statement, 'retract <kind> <name>', 'retract a statement')
    .option(...VARIETY)
    .option(...HOLDER)
    .action((kind, name, { variety, ...options }) =>
      change(session, options, (call) =>
        session.api.json('DELETE', route`varieties/${variety}/statements/${kind}/${name}`, call),
      ),
    );

  changing(statement, 'import <file>', 'assert the statements of a file of lines KIND NAME: TEXT')
    .option(...VARIETY)
    .option('--approver <label>', 'on whose authority; made if it is new (default: rules)')
    .option('--replace', 'retract the approver’s other statements about the variety')
    .addOption(encodingOption())
    .action((path, { variety, ...options }) =>
      change(session, options, async (call) =>
        session.api.job(route`varieties/${variety}/statements`, await withFile(session, path, call)),
      ),
    );
}

function describeSetup({ revision, approvers }: SetupResult): string[] {
  const lines = approvers.map(({ label, outcome, revision: loaded }) => {
    if (outcome === 'kept')
      return `${label}: editors have changed it, so it is kept. --force would undo their changes.`;
    return `${label}: ${loaded === null ? 'up to date' : `loaded in revision ${loaded}`}.`;
  });
  return [...lines, revision === null ? 'Nothing changed.' : `English is ready, as of revision ${revision}.`];
}

function describeStatements(statements: ShownStatement[]): string[] {
  if (statements.length === 0) return ['# There are no statements.'];
  return statements.flatMap(({ kind, name, text, approver }, index) => [
    ...(approver === statements[index - 1]?.approver ? [] : [`# ${approver}`]),
    `${kind} ${name}: ${text}`.trimEnd(),
  ]);
}
