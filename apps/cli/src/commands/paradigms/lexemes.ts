import { InvalidArgumentError } from '@commander-js/extra-typings';
import { Refusal } from '#core';
import type { LexemeDocument, LexemeResult } from '#paradigms';
import { route } from '../../api.js';
import { asOfOption, changing, collecting, orNull, whole, type Parent, type Terms } from '../../options.js';
import { table } from '../../output.js';
import { listing } from '../../paging.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';
import { cell } from './cells.js';

export function addLexemesCommands(paradigm: Parent, session: Session): void {
  const { api } = session;
  const parent = paradigm.command('lexeme').description('show, assert, change and retract lexemes');

  const send = (terms: Terms, method: string, path: string, body?: object) =>
    change<LexemeResult>(
      session,
      terms,
      (call) => api.json(method, path, { ...call, body }),
      ({ lexeme }) => (lexeme === undefined ? [] : `Lexeme: ${lexeme}`),
    );

  listing(parent, 'list [text]', 'list lexemes, or those of an expression')
    .option('--variety <variety>', 'in this variety')
    .option('--approver <label>', 'of this approver')
    .addOption(asOfOption())
    .action((text, options) =>
      session.list<LexemeDocument>('lexemes', { text, ...options }, (items) => items.flatMap(describeLexeme)),
    );

  parent
    .command('show')
    .description('show a lexeme')
    .argument('<id>', 'its ID', whole(1))
    .addOption(asOfOption())
    .action(async (id, query) =>
      session.print(await api.get<LexemeDocument>(route`lexemes/${id}`, query), describeLexeme),
    );

  editing(parent, 'add <form>', 'assert a lexeme; an apostrophe stands before its stressed vowel')
    .requiredOption('--variety <variety>', 'its variety')
    .requiredOption('--approver <label>', 'on whose authority')
    .option('--description <text>', 'tells it from its homonyms')
    .option('--comment <text>', 'something that an editor should look at')
    .action((form, { approver, variety, description, comment, ...options }) => {
      const { fields, terms } = split(options);
      if (!fields.models)
        throw new Refusal('malformed', 'invalid-usage', 'Give a --model, or --model T if it is not known yet.');
      return send(terms, 'POST', route`approvers/${approver}/lexemes`, {
        variety,
        form,
        description,
        comment,
        ...fields,
      });
    });

  editing(parent, 'change', 'change a lexeme; a list that is given replaces the one it had')
    .argument('<id>', 'its ID', whole(1))
    .option('--form <form>', 'its accented form')
    .option('--description <text>', 'tells it from its homonyms; empty to clear', orNull())
    .option('--comment <text>', 'something that an editor should look at; empty to clear', orNull())
    .option('--clear-overrides', 'take its overrides away')
    .option('--clear-definitions', 'take its links to definitions away')
    .action((id, { form, description, comment, clearOverrides, clearDefinitions, ...options }) => {
      const { fields, terms } = split(options);
      if (clearOverrides) fields.overrides ??= [];
      if (clearDefinitions) fields.definitions ??= [];
      return send(terms, 'PATCH', route`lexemes/${id}`, { form, description, comment, ...fields });
    });

  changing(parent, 'retract', 'retract a lexeme')
    .argument('<id>', 'its ID', whole(1))
    .action((id, terms) => send(terms, 'DELETE', route`lexemes/${id}`));
}

function editing<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return changing(parent, usage, description)
    .option(
      '--model <type:number:letters>',
      'such as F:117, or V:1:I with restrictions; a final + lists its forms; may be repeated',
      collecting(label),
    )
    .option('--accent', 'it needs an accent')
    .option('--no-accent', 'it needs no accent')
    .option('--override <inflection=forms>', 'a cell’s forms, given outright; may be repeated', collecting(cell))
    .option('--definition <meaning>', 'a meaning’s ID, or APPROVER:IDENTIFIER; may be repeated', collecting(link));
}

type Given = Terms & { accent?: boolean } & Partial<Record<'model' | 'override' | 'definition', object[]>>;

function split({ model: models, accent, override: overrides, definition: definitions, ...terms }: Given) {
  return { fields: { models, noAccent: accent === undefined ? undefined : !accent, overrides, definitions }, terms };
}

function label(word: string): object {
  if (word === 'T') return { type: 'T', number: '1' };
  const [, type, number, restrictions, listed] = /^([^:]+):(.+?)(?::([A-Za-z]*))?(\+?)$/s.exec(word) ?? [];
  if (type !== undefined) return { type, number, restrictions, listed: listed === '+' };
  throw new InvalidArgumentError('It must be TYPE:NUMBER or TYPE:NUMBER:RESTRICTIONS, such as F:117, or just T.');
}

function link(word: string): object {
  const [, approver, identifier] = /^([^:]+):(.+)$/s.exec(word) ?? [];
  return approver === undefined ? { meaning: whole(1)(word) } : { approver, identifier };
}

function describeLexeme({ id, owner, revision, content, consistentAccent }: LexemeDocument): string[] {
  const { variety, form, description, noAccent, comment, models, overrides, definitions } = content;
  const labels = models.map(
    ({ type, number, restrictions, listed }) =>
      `${[type, number, restrictions].filter(Boolean).join(':')}${listed ? '+' : ''}`,
  );
  const links = definitions.map((to) => ('meaning' in to ? to.meaning : `${to.approver}:${to.identifier}`));
  const accent = `${noAccent ? 'not needed' : 'needed'}, ${consistentAccent ? 'consistent' : 'inconsistent'}`;
  const rows = [
    ['models', labels.join(' ')],
    ['accent', accent],
    ...overrides.map(({ inflection, forms }) => ['override', `${inflection}=${forms.join(',')}`]),
    ['definitions', links.join(' ')],
    ['comment', comment],
  ];
  return [
    `lexeme ${id}  ${owner}  r${revision}  ${variety}  ${form}${description ? ` (${description})` : ''}`,
    ...table(rows.filter(([, value]) => value).map((row) => ['  ', ...row])),
  ];
}
