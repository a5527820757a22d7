import { Argument, InvalidArgumentError } from '@commander-js/extra-typings';
import { Refusal, type VarietyText } from '#core';
import type { Meaning } from '#lexicon';
import { route } from '../api.js';
import { readJson } from '../files.js';
import { asOfOption, changing, collecting, whole, type Parent, type Terms } from '../options.js';
import { listing } from '../paging.js';
import type { Session } from '../session.js';
import { change } from './writes.js';

/** The words that follow each kind of assertion on the command line. */
const OPERANDS = {
  denotation: ['expression'],
  definition: ['expression'],
  domain: ['expression'],
  identifier: ['text'],
  'word-class': ['expression', 'wordClass'],
  metadatum: ['expression', 'variable', 'value'],
};
type Kind = keyof typeof OPERANDS;

const EXAMPLES = `
Examples, for meaning 12:
  12 denotation ron:câine          12 word-class ron:câine noun
  12 definition "eng:a pet"        12 metadatum ron:câine gender m
  12 domain eng:zoology            12 identifier dog-1`;

export function addMeaningCommands(program: Parent, session: Session): void {
  const send = (options: Terms, method: string, path: string, body?: unknown) =>
    change(session, options, (call) => session.api.json(method, path, { ...call, body }));
  const meaning = program.command('meaning').description('show, add and retract meanings');

  listing(meaning, 'list [text]', 'list meanings, or those of an expression')
    .option('--variety <variety>', 'with an expression in this variety')
    .option('--approver <label>', 'of this approver')
    .option('--identifier <text>', 'with this identifier')
    .addOption(asOfOption())
    .action((text, options) =>
      session.list<Meaning>('meanings', { text, ...options }, (items) => items.flatMap(describeMeaning)),
    );

  meaning
    .command('show')
    .description('show a meaning')
    .argument('<id>', 'its ID', whole(1))
    .addOption(asOfOption())
    .action(async (id, query) =>
      session.print(await session.api.get<Meaning>(route`meanings/${id}`, query), describeMeaning),
    );

  changing(meaning, 'add', 'assert a meaning')
    .argument('<expression...>', 'each as VARIETY:TEXT, such as ron:câine', collecting(varietyText))
    .requiredOption('--approver <label>', 'on whose authority')
    .option('--word-class <class>', 'of all the expressions, such as noun; may be repeated', collecting(String))
    .option('--features <[variety:]features>', 'such as mlt:NNSM; repeat it for each reading', collecting(String))
    .option('--definition <variety:text>', 'a definition; may be repeated', collecting(varietyText))
    .option('--domain <variety:text>', 'a domain; may be repeated', collecting(varietyText))
    .option('--identifier <text>', 'the source’s own name for the meaning')
    .action((expressions, options) => {
      const {
        approver,
        wordClass: wordClasses,
        definition: definitions,
        domain: domains,
        identifier,
        features = [],
        ...terms
      } = options;
      const readings = features.map((word) => reading(word, expressions));
      const denotations = expressions.map((expression) => {
        const own = readings.filter(({ variety }) => variety === expression.variety).map(({ text }) => text);
        return { ...expression, wordClasses, features: own };
      });
      return send(terms, 'POST', route`approvers/${approver}/meanings`, {
        identifier,
        denotations,
        definitions,
        domains,
      });
    });

  changing(meaning, 'retract', 'retract a meaning, and all that hangs on it')
    .argument('<id>', 'its ID', whole(1))
    .action((id, terms) => send(terms, 'DELETE', route`meanings/${id}`));

  for (const [verb, path, description] of [
    ['assert', 'assertions', 'assert one thing about a meaning'],
    ['retract', 'retractions', 'retract one assertion, and what hangs on it'],
  ] as const) {
    changing(program, verb, description)
      .argument('<meaning>', 'its ID', whole(1))
      .addArgument(new Argument('<kind>', 'what kind of assertion').choices(Object.keys(OPERANDS) as Kind[]))
      .argument('<what...>', 'as in the examples')
      .addHelpText('after', EXAMPLES)
      .action((id, kind, words, terms) => send(terms, 'POST', route`meanings/${id}/${path}`, statement(kind, words)));
  }

  changing(program, 'edit <file>', 'make a batch of edits from a JSON file, all or none')
    .requiredOption('--approver <label>', 'whose meanings')
    .action(async (path, { approver, ...terms }) =>
      send(terms, 'POST', route`approvers/${approver}/edits`, await readBatch(path)),
    );
}

function varietyText(word: string): VarietyText {
  const [, variety, text] = /^([^:]+):(.*)$/s.exec(word) ?? [];
  if (variety !== undefined && text !== undefined) return { variety, text };
  throw new InvalidArgumentError('It must be VARIETY:TEXT, such as ron:câine.');
}

/** Features belong to one variety's grammar, which need not be named if the expressions have no other. */
function reading(word: string, expressions: VarietyText[]): VarietyText {
  const varieties = [...new Set(expressions.map(({ variety }) => variety))];
  const given = word.includes(':') ? varietyText(word) : { variety: varieties.join(), text: word };
  if (varieties.includes(given.variety)) return given;
  throw new Refusal(
    'malformed',
    'invalid-usage',
    `Give --features as VARIETY:FEATURES, where VARIETY is ${varieties.join(' or ')}.`,
  );
}

function statement(kind: Kind, words: string[]): object {
  const operands = OPERANDS[kind];
  if (words.length !== operands.length || (operands[0] === 'expression' && !words[0]?.includes(':'))) {
    const wanted = operands.map((name) => (name === 'expression' ? 'VARIETY:TEXT' : name.toUpperCase())).join(' ');
    throw new Refusal('malformed', 'invalid-usage', `After ${kind}, give ${wanted}. Put a text with spaces in quotes.`);
  }
  const fields = words.map((word, n) =>
    operands[n] === 'expression' ? varietyText(word) : { [operands[n] ?? '']: word },
  );
  return Object.assign({ kind: kind === 'word-class' ? 'wordClass' : kind }, ...fields) as object;
}

/** A list of edits, bare or as the API's `{"edits": […]}`. */
async function readBatch(path: string): Promise<unknown> {
  const batch = await readJson(path);
  return Array.isArray(batch) ? { edits: batch } : batch;
}

function describeMeaning({ id, approver, revision, identifier, denotations, definitions, domains }: Meaning): string[] {
  return [
    `meaning ${id}  ${approver}  r${revision}${identifier === null ? '' : `  identifier ${identifier}`}`,
    ...denotations.map(({ variety, text, wordClasses, metadata }) => {
      const notes = [...wordClasses, ...metadata.map(({ variable, value }) => `${variable}=${value}`)];
      return `    ${variety}  ${text}${notes.length > 0 ? `  (${notes.join('; ')})` : ''}`;
    }),
    ...definitions.map(({ variety, text }) => `    ${variety}  definition: ${text}`),
    ...domains.map(({ variety, text }) => `    ${variety}  domain: ${text}`),
  ];
}
