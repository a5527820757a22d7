import { groupBy, nounOfKind, quoted, Refusal } from '#core';
import type { Attribution, Difference, Document, Revision } from '#lexicon';
import { route } from '../api.js';
import { describeAssertion, describeDifference } from '../differences.js';
import { asOfOption, changing, limitOption, whole, withPaging, type Parent } from '../options.js';
import { describeTally, describeTime, tell } from '../output.js';
import type { Session } from '../session.js';
import { printPage } from './pages.js';
import { change } from './writes.js';

export function addHistoryCommands(program: Parent, session: Session): void {
  const { api } = session;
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
      const revisions = await api.all<Revision>('revisions', query, limit);
      session.print(revisions, () => revisions.flatMap(describeRevision));
    });

  withPaging(program, 'show', 'show a revision, and what it changed')
    .argument('<revision>', 'its number', whole(1))
    .action(async (number, paging) => {
      const revision = await api.get<Revision>(route`revisions/${number}`);
      const page = await api.page<Difference>('differences', { from: number - 1, to: number }, paging);
      const { file, hash } = revision;
      const details = [file ? `    ${file.name}, SHA-256 ${file.sha256}` : [], `    hash ${hash}`, ''].flat();
      printPage(session, { ...revision, ...page }, describeDifference, [...describeRevision(revision), ...details]);
    });

  withPaging(program, 'diff <from> [to]', 'show the net difference between two revisions or dates')
    .option('--approver <label>', 'only this approver’s')
    .action(async (from, to, { approver, ...paging }) => {
      const page = await api.page<Difference>('differences', { from, to, approver }, paging);
      if (page.items.length === 0) tell('No difference.');
      printPage(session, page, describeDifference);
    });

  program
    .command('blame [text]')
    .description('tell who asserted each fact of an expression’s meanings, when and why')
    .option('--variety <variety>', 'the expression’s variety')
    .option('--meaning <id>', 'one meaning, instead of an expression', whole(1))
    .addOption(asOfOption())
    .addOption(limitOption())
    .action(async (text, { meaning, limit, ...query }) => {
      if (meaning === undefined ? !text || !query.variety : text || query.variety) {
        throw new Refusal('malformed', 'invalid-usage', 'Give either a text and its --variety, or --meaning.');
      }
      const path = meaning === undefined ? 'blame' : route`meanings/${meaning}/blame`;
      const facts = await api.all<Attribution>(path, { text, ...query }, limit);
      const documents = text === undefined ? [] : await api.all<Document>('documents', { text, ...query }, limit);
      if (facts.length + documents.length === 0) tell(`Nothing is asserted of ${quoted(text ?? '')}.`);
      session.print([...facts, ...documents], () => [
        ...describeBlame(facts),
        ...documents.flatMap((each) => [
          `${nounOfKind(each.kind)} ${each.title} of ${each.owner}`,
          `  ${authorship(each)}  ${each.message}`,
        ]),
      ]);
    });

  changing(program, 'revert', 'commit the inverse of a revision')
    .argument('<revision>', 'its number', whole(1))
    .action((revision, terms) => change(session, terms, (call) => api.job(route`revisions/${revision}/revert`, call)));
}

function authorship({ revision, time, actor, reviewer }: Attribution | Document | Revision): string {
  return `r${revision}  ${describeTime(time)}  ${reviewer ? `${actor}, accepted by ${reviewer}` : actor}`;
}

function describeRevision(revision: Revision): string[] {
  const heading = `${authorship(revision)}  ${revision.approvers.join(', ')}`.trimEnd();
  return [heading, ...[revision.message, describeTally(revision)].filter(Boolean).map((line) => `    ${line}`)];
}

function describeBlame(facts: Attribution[]): string[] {
  return [...groupBy(facts, ({ meaning }) => meaning)].flatMap(([meaning, own]) => [
    `meaning ${meaning} of ${own[0].approver}`,
    ...[...groupBy(own, ({ revision }) => revision).values()].flatMap((together) => [
      `  ${authorship(together[0])}  ${together[0].message}`,
      ...together.map((fact) => `      ${describeAssertion(fact)}`),
    ]),
  ]);
}
