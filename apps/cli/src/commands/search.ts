import { counted, quoted, Refusal, WORD_CLASSES } from '#core';
import type {
  AlphabeticalPage,
  ExpressionPage,
  FoundDefinition,
  FoundExpression,
  ListedExpression,
  Sense,
} from '#lexicon';
import { route } from '../api.js';
import { asOfOption, whole, type Parent } from '../options.js';
import { table, tell } from '../output.js';
import { listing, SCREENFUL } from '../paging.js';
import type { Session } from '../session.js';

const noMatch = (text: string) => `Nothing matches ${quoted(text)}.`;

export function addSearchCommands(program: Parent, session: Session): void {
  const { api } = session;
  const searching = <Usage extends string>(usage: Usage, description: string) =>
    listing(program, usage, description, SCREENFUL)
      .option('--variety <variety>', 'only in this variety: ron-000, ron, ro or Romanian')
      .addOption(asOfOption());

  searching(
    'search <text>',
    'find expressions by spelling or by an inflected form, best first; * and ? are wildcards',
  ).action((text, options) =>
    session.list<FoundExpression>(
      'search',
      { text, ...options },
      (found) => table(found.map((each) => [each.variety, each.match, each.text])),
      noMatch(text),
    ),
  );

  searching('definitions <words...>', 'find the definitions that have all these words').action((words, options) => {
    const text = words.join(' ');
    return session.list<FoundDefinition>(
      'definitions',
      { text, ...options },
      (found) => found.flatMap(describeDefinition),
      noMatch(text),
    );
  });

  listing(program, 'browse <variety>', 'list a variety’s expressions in its alphabetical order', SCREENFUL)
    .option('--from <text>', 'start where this word would stand')
    .addOption(asOfOption())
    .action(async (variety, options) => {
      const page = await api.page<AlphabeticalPage>(route`varieties/${variety}/expressions`, options);
      if (page.alphabet === null) tell('This PostgreSQL has no ICU collations, so the order is that of code points.');
      if (page.items.length === 0) tell('No expressions.');
      session.printPage(page, ({ items }) => items.map(({ text }) => text));
    });

  listing(program, 'expression [text]', 'show an expression with its meanings', SCREENFUL)
    .option('--variety <variety>', 'its variety')
    .option('--id <id>', 'its ID, instead of its text', whole(1))
    .addOption(asOfOption())
    .action(async (text, { id, variety, ...options }) => {
      if (id === undefined ? !text || !variety : text || variety) {
        throw new Refusal('malformed', 'invalid-usage', 'Give either a text and its --variety, or --id.');
      }
      const path = id === undefined ? 'expression' : route`expressions/${id}`;
      const page = await api.page<ExpressionPage>(path, { text, variety, ...options });
      const heading = `${page.text}  (${page.variety}, expression ${page.id}, used by ${page.approvers.join(', ')})`;
      session.printPage(page, ({ items }) => [heading, ...items.flatMap(describeSense)]);
    });
}

function listed(expressions: ListedExpression[]): string {
  return expressions.map(({ text, variety }) => `${text} (${variety})`).join(', ');
}

function describeDefinition({ meaning, approver, expressions, text }: FoundDefinition): string[] {
  return [`meaning ${meaning} of ${approver}  ${listed(expressions)}`.trimEnd(), `    ${text}`];
}

function describeSense(sense: Sense): string[] {
  const unseen = sense.denotations - 1 - sense.others.length;
  const rows = [
    ...(sense.identifier === null ? [] : [['identifier', sense.identifier]]),
    ...sense.wordClasses.map((code) => ['word class', WORD_CLASSES[code]]),
    ...sense.definitions.map(({ text, variety }) => ['definition', `${text} (${variety})`]),
    ...sense.domains.map(({ text, variety }) => ['domain', `${text} (${variety})`]),
    ...sense.metadata.map(({ variable, value }) => ['metadatum', `${variable} = ${value}`]),
  ];
  if (sense.others.length > 0) {
    rows.push(['shared with', listed(sense.others) + (unseen > 0 ? ` and ${counted(unseen, 'other')}` : '')]);
  }
  return [`meaning ${sense.meaning} of ${sense.approver}`, ...table(rows).map((line) => `    ${line}`)];
}
