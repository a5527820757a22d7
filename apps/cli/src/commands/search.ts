import { counted, quoted, Refusal, WORD_CLASSES } from '#core';
import type { Page } from '#ledger';
import type {
  AlphabeticalPage,
  ExpressionPage,
  FoundDefinition,
  FoundExpression,
  ListedExpression,
  Sense,
} from '#lexicon';
import { route, type Api, type Query } from '../api.js';
import { asOfOption, limitOption, whole, withPaging, type Parent } from '../options.js';
import { table, tell } from '../output.js';
import type { Session } from '../session.js';
import { printPage } from './pages.js';

export function addSearchCommands(program: Parent, session: Session): void {
  const { api } = session;
  const searching = <Usage extends string>(usage: Usage, description: string) =>
    program
      .command(usage)
      .description(description)
      .option('--variety <variety>', 'only in this variety: ron-000, ron, ro or Romanian')
      .addOption(asOfOption())
      .addOption(limitOption().default(100));

  async function best<Item>(
    path: string,
    text: string,
    { limit, ...query }: Query & { limit: number },
  ): Promise<Item[]> {
    const { items, next } = await api.page<Item>(path, { text, ...query }, { limit });
    if (items.length === 0) tell(`Nothing matches ${quoted(text)}.`);
    if (next !== null) tell(`Showing the first ${limit}. Raise --limit for more.`);
    return items;
  }

  searching(
    'search <text>',
    'find expressions by spelling or by an inflected form, best first; * and ? are wildcards',
  ).action(async (text, options) => {
    const found = await best<FoundExpression>('search', text, options);
    session.print(found, () => table(found.map((each) => [each.variety, each.match, each.text])));
  });

  searching('definitions <words...>', 'find the definitions that have all these words').action(
    async (words, options) => {
      const found = await best<FoundDefinition>('definitions', words.join(' '), options);
      session.print(found, () => found.flatMap(describeDefinition));
    },
  );

  withPaging(program, 'browse <variety>', 'list a variety’s expressions in its alphabetical order')
    .option('--from <text>', 'start where this word would stand')
    .addOption(asOfOption())
    .action(async (variety, { from, asOf, ...paging }) => {
      const page = await headedPage<AlphabeticalPage>(
        api,
        route`varieties/${variety}/expressions`,
        { from, asOf },
        paging,
      );
      if (page.alphabet === null) tell('This PostgreSQL has no ICU collations, so the order is that of code points.');
      if (page.items.length === 0) tell('No expressions.');
      printPage(session, page, ({ text }) => [text]);
    });

  withPaging(program, 'expression [text]', 'show an expression with its meanings')
    .option('--variety <variety>', 'its variety')
    .option('--id <id>', 'its ID, instead of its text', whole(1))
    .addOption(asOfOption())
    .action(async (text, { id, variety, asOf, ...paging }) => {
      if (id === undefined ? !text || !variety : text || variety) {
        throw new Refusal('malformed', 'invalid-usage', 'Give either a text and its --variety, or --id.');
      }
      const path = id === undefined ? 'expression' : route`expressions/${id}`;
      const page = await headedPage<ExpressionPage>(api, path, { text, variety, asOf }, paging);
      const heading = `${page.text}  (${page.variety}, expression ${page.id}, used by ${page.approvers.join(', ')})`;
      printPage(session, page, describeSense, [heading]);
    });
}

/** As `Api.page`, for a list whose answer has fields beside its items. */
async function headedPage<Answer extends Page<unknown>>(
  api: Api,
  path: string,
  query: Query,
  wanted: Parameters<Api['page']>[2],
): Promise<Answer> {
  const first = await api.get<Answer>(path, { ...query, after: wanted.after, limit: 1 });
  if (first.next === null || (wanted.limit === 1 && !wanted.all)) return first;
  const { items, next } = await api.page(path, query, { ...wanted, after: first.next, limit: wanted.limit - 1 });
  return { ...first, items: [...first.items, ...items], next };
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
