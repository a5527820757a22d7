import { text as readAll } from 'node:stream/consumers';
import { Option } from '@commander-js/extra-typings';
import { messageOf, Refusal } from '#core';
import type { Page } from '#ledger';
import type { ChangeResult, Document } from '#lexicon';
import type { AffectedLexeme, Model, ModelType, Trial } from '#paradigms';
import { route } from '../../api.js';
import { openInput } from '../../files.js';
import { asOfOption, changing, collecting, limitOption, whole, type Parent, type Terms } from '../../options.js';
import { table } from '../../output.js';
import type { Session } from '../../session.js';
import { printPage } from '../pages.js';
import { change } from '../writes.js';
import { cell, formsIn } from './cells.js';
import { describeAffected, describeModel, describeTrial, describeType } from './describe-grammar.js';

const CELLS = 'each as INFLECTION=FORM, with commas between variants and * before one that is not recommended';

const varietyOption = () => new Option('--variety <variety>', 'whose grammar').makeOptionMandatory();

interface Defining extends Terms {
  variety: string;
  limit: number;
  after?: string;
  all?: boolean;
}

export function addModelsCommands(paradigm: Parent, session: Session): void {
  defining(paradigm, 'define <file>', 'define model types and models from a JSON file, all or none').action(
    async (path, options) => define(session, options, await readJson(path)),
  );
  addTypeCommands(paradigm.command('type').description('model types, with their inflections and constraints'), session);
  addModelCommands(paradigm.command('model').description('inflection models'), session);
}

function addTypeCommands(parent: Parent, session: Session): void {
  const { api } = session;
  reading(parent, 'list', 'list a variety’s model types').action(async ({ variety, ...query }) => {
    const types = await api.all<Document<ModelType>>(route`varieties/${variety}/model-types`, query);
    session.print(types, () =>
      table(
        types.map(({ content: { code, canonical, description } }) => [
          code,
          canonical && `as ${canonical}`,
          description,
        ]),
      ),
    );
  });

  reading(parent, 'show <code>', 'show a model type').action(async (code, { variety, ...query }) => {
    const type = await api.get<Document<ModelType>>(route`varieties/${variety}/model-types/${code}`, query);
    session.print(type, ({ content }) => describeType(content));
  });

  changing(parent, 'remove <code>', 'remove a model type that nothing uses')
    .addOption(varietyOption())
    .action((code, { variety, ...terms }) =>
      change(session, terms, (call) => api.json('DELETE', route`varieties/${variety}/model-types/${code}`, call)),
    );
}

function addModelCommands(parent: Parent, session: Session): void {
  const { api } = session;
  reading(parent, 'list', 'list a variety’s models')
    .addOption(limitOption())
    .action(async ({ variety, limit, ...query }) => {
      const models = await api.all<Document<Model>>(route`varieties/${variety}/models`, query, limit);
      session.print(models, () =>
        table(models.map(({ key, content }) => [key, content.exponent, content.description])),
      );
    });

  reading(parent, 'show <type> <number>', 'show a model’s forms and transforms').action(
    async (type, number, { variety, ...query }) => {
      const model = await api.get<Document<Model>>(route`varieties/${variety}/models/${type}/${number}`, query);
      session.print(model, ({ content }) => describeModel(content));
    },
  );

  defining(parent, 'define <type> <number> <exponent>', 'define a model from an exponent and its forms, or replace it')
    .argument('<cell...>', CELLS, collecting(cell))
    .option('--description <text>', 'what words it is for')
    .option('--participle-model <number>', 'the model that declines its participles')
    .action((type, number, exponent, cells, { description, participleModel, ...options }) =>
      define(session, options, {
        models: [{ type, number, exponent, description, participleModel, forms: formsIn(cells) }],
      }),
    );

  parent
    .command('try <exponent>')
    .description('learn a model and apply it to a word, saving nothing')
    .argument('<cell...>', CELLS, collecting(cell))
    .option('--on <word>', 'the word to inflect; by default the exponent')
    .action(async (exponent, cells, { on: word }) => {
      const body = { exponent, word, forms: formsIn(cells) };
      session.print(await api.json<Trial>('POST', 'model-trials', { body }), describeTrial);
    });

  changing(parent, 'remove <type> <number>', 'remove a model that nothing uses')
    .addOption(varietyOption())
    .action((type, number, { variety, ...terms }) =>
      change(session, terms, (call) => api.json('DELETE', route`varieties/${variety}/models/${type}/${number}`, call)),
    );
}

function reading<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return parent.command(usage).description(description).addOption(varietyOption()).addOption(asOfOption());
}

function defining<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return changing(parent, usage, description)
    .addOption(varietyOption())
    .option('-n, --limit <n>', 'with --dry-run: how many of the affected lexemes to show', whole(1), 100)
    .option('--after <key>', 'with --dry-run: go on from an earlier page')
    .option('--all', 'with --dry-run: show every affected lexeme');
}

/** A dry run shows the affected lexemes first, so that they are seen even if one of them stops the change. */
async function define(session: Session, { variety, limit, after, all, ...terms }: Defining, body: unknown) {
  const path = route`varieties/${variety}/grammar`;
  await change(session, terms, async (call) => {
    const lexemes = terms.dryRun ? await preview(session, path, body, all ? Infinity : limit, after) : undefined;
    if (lexemes && !session.options.json) printPage(session, lexemes, describeAffected);
    session.refusedResult = { ...session.refusedResult, lexemes };
    return { ...(await session.api.json<ChangeResult>('POST', path, { ...call, body })), lexemes };
  });
}

async function preview({ api }: Session, path: string, body: unknown, limit: number, after?: string) {
  const page: Page<AffectedLexeme> = { items: [], next: after ?? null };
  do {
    const query = { after: page.next ?? undefined, limit: Math.min(1000, limit - page.items.length) };
    const { items, next } = await api.json<Page<AffectedLexeme>>('POST', `${path}/preview`, { query, body });
    page.items.push(...items);
    page.next = next;
  } while (page.next !== null && page.items.length < limit);
  return page;
}

async function readJson(path: string): Promise<unknown> {
  const json = await readAll((await openInput(path)).content);
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Refusal('invalid', 'invalid-json', `${path} is not JSON: ${messageOf(error)}`);
  }
}
