import { groupBy, nounOfKind, quoted, Refusal } from '#core';
import type { Page } from '#ledger';
import type { Attribution, Difference, Document, Revision } from '#lexicon';
import { route } from '../api.js';
import { describeAssertion, describeDifference } from '../differences.js';
import { asOfOption, changing, revisionNumber, whole, type Parent } from '../options.js';
import { describeTally, describeTime, tell } from '../output.js';
import { listing, SCREENFUL, tellOfMore } from '../paging.js';
import type { Session } from '../session.js';
import { change } from './writes.js';

export function addHistoryCommands(program: Parent, session: Session): void {
  const { api } = session;
  listing(program, 'log', 'list the revisions, newest first')
    .option('--approver <label>', 'only those of this approver')
    .option('--user <alias>', 'only those that this user wrote or accepted')
    .option('--variety <variety>', 'only those that touch this variety')
    .option('--since <date>', 'from this date or time')
    .option('--until <date>', 'up to this date or time')
    .addOption(asOfOption())
    .action((options) => session.list<Revision>('revisions', options, (items) => items.flatMap(describeRevision)));

  listing(program, 'show', 'show a revision, and what it changed', SCREENFUL)
    .argument('<revision>', 'its number', revisionNumber)
    .action(async (number, paging) => {
      const revision = await api.get<Revision>(route`revisions/${number}`);
      const page = await api.page<Page<Difference>>('differences', { from: number - 1, to: number, ...paging });
      const { file, hash } = revision;
      const details = [file ? `    ${file.name}, SHA-256 ${file.sha256}` : [], `    hash ${hash}`, ''].flat();
      session.printPage({ ...revision, ...page }, ({ items }) => [
        ...describeRevision(revision),
        ...details,
        ...items.flatMap(describeDifference),
      ]);
    });

  listing(program, 'diff <from> [to]', 'show the net difference between two revisions or dates', SCREENFUL)
    .option('--approver <label>', 'only this approver’s')
    .action(async (from, to, options) => {
      const page = await api.page<Page<Difference>>('differences', { from, to, ...options });
      if (page.items.length === 0) tell('No difference.');
      session.printPage(page, ({ items }) => items.flatMap(describeDifference));
    });

  listing(program, 'blame [text]', 'tell who asserted each fact of an expression’s meanings, when and why')
    .option('--variety <variety>', 'the expression’s variety')
    .option('--meaning <id>', 'one meaning, instead of an expression', whole(1))
    .addOption(asOfOption())
    .action(async (text, { meaning, limit, after, all, ...query }) => {
      if (meaning === undefined ? !text || !query.variety : text || query.variety) {
        throw new Refusal('malformed', 'invalid-usage', 'Give either a text and its --variety, or --meaning.');
      }
      const path = meaning === undefined ? 'blame' : route`meanings/${meaning}/blame`;
      const page = await api.page<Page<Attribution>>(path, { text, ...query, limit, after, all });
      const facts = page.items;
      // An expression has few documents, which follow its last fact.
      const documents = text && page.next === null ? await api.all<Document>('documents', { text, ...query }) : [];
      if (facts.length + documents.length === 0) tell(`Nothing is asserted of ${quoted(text ?? '')}.`);
      session.print([...facts, ...documents], () => [
        ...describeBlame(facts),
        ...documents.flatMap((each) => [
          `${nounOfKind(each.kind)} ${each.title} of ${each.owner}`,
          `  ${authorship(each)}  ${each.message}`,
        ]),
      ]);
      tellOfMore(page);
    });

  changing(program, 'revert', 'commit the inverse of a revision')
    .argument('<revision>', 'its number', revisionNumber)
    .action((revision, terms) => change(session, terms, (call) => api.job(route`revisions/${revision}/revert`, call)));
}

function authorship({ revision, time, actor, reviewer }: Attribution | Document | Revision): string {
  return `r${revision}  ${describeTime(time)}  ${reviewer ? `${actor}, accepted by ${reviewer}` : actor}`;
}

function describeRevision(revision: Revision): string[] {
  const { approvers, reviewer, proposal } = revision;
  const heading = [authorship(revision), approvers.join(', '), reviewer && `(proposal ${proposal ?? ''})`]
    .filter(Boolean)
    .join('  ');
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
