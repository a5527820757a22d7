import type { Page } from '#ledger';
import type { ChangeResult, Document } from '#lexicon';
import type { AffectedLexeme, Model, ModelType, Trial } from '#paradigms';
import { route, type Query } from '../../api.js';
import { readJson } from '../../files.js';
import { asOfOption, changing, collecting, varietyOption, type Parent, type Terms } from '../../options.js';
import { table } from '../../output.js';
import { listing, pagingOptions, readPages, SCREENFUL, type Paging } from '../../paging.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';
import { cell, formsIn } from './cells.js';
import { describeAffected, describeModel, describeTrial, describeType } from './describe-grammar.js';

const CELLS = 'each as INFLECTION=FORM, with commas between variants and * before one that is not recommended';

type Defining = Terms & Paging & { variety: string };

export function addModelsCommands(paradigm: Parent, session: Session): void {
  defining(paradigm, 'define <file>', 'define model types and models from a JSON file, all or none').action(
    async (path, options) => define(session, options, await readJson(path)),
  );
  addTypeCommands(paradigm.command('type').description('model types, with their inflections and constraints'), session);
  addModelCommands(paradigm.command('model').description('inflection models'), session);
}

function addTypeCommands(parent: Parent, session: Session): void {
  const { api } = session;
  listing(parent, 'list', 'list a variety’s model types')
    .addOption(varietyOption('whose grammar'))
    .addOption(asOfOption())
    .action(({ variety, ...options }) =>
      session.list<Document<ModelType>>(route`varieties/${variety}/model-types`, options, (types) =>
        table(
          types.map(({ content: type }) => [type.code, type.canonical && `as ${type.canonical}`, type.description]),
        ),
      ),
    );

  reading(parent, 'show <code>', 'show a model type').action(async (code, { variety, ...query }) => {
    const type = await api.get<Document<ModelType>>(route`varieties/${variety}/model-types/${code}`, query);
    session.print(type, ({ content }) => describeType(content));
  });

  changing(parent, 'retract <code>', 'retract a model type that nothing uses')
    .addOption(varietyOption('whose grammar'))
    .action((code, { variety, ...terms }) =>
      change(session, terms, (call) => api.json('DELETE', route`varieties/${variety}/model-types/${code}`, call)),
    );
}

function addModelCommands(parent: Parent, session: Session): void {
  const { api } = session;
  listing(parent, 'list', 'list a variety’s models')
    .addOption(varietyOption('whose grammar'))
    .addOption(asOfOption())
    .action(({ variety, ...options }) =>
      session.list<Document<Model>>(route`varieties/${variety}/models`, options, (models) =>
        table(models.map(({ key, content }) => [key, content.exponent, content.description])),
      ),
    );

  reading(parent, 'show <type> <number>', 'show a model’s forms and transforms').action(
    async (type, number, { variety, ...query }) => {
      const model = await api.get<Document<Model>>(route`varieties/${variety}/models/${type}/${number}`, query);
      session.print(model, ({ content }) => describeModel(content));
    },
  );

  defining(parent, 'set <type> <number> <exponent>', 'define a model from an exponent and its forms, or replace it')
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

  changing(parent, 'retract <type> <number>', 'retract a model that nothing uses')
    .addOption(varietyOption('whose grammar'))
    .action((type, number, { variety, ...terms }) =>
      change(session, terms, (call) => api.json('DELETE', route`varieties/${variety}/models/${type}/${number}`, call)),
    );
}

function reading<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  return parent
    .command(usage)
    .description(description)
    .addOption(varietyOption('whose grammar'))
    .addOption(asOfOption());
}

function defining<Usage extends string>(parent: Parent, usage: Usage, description: string) {
  const [limit, after, all] = pagingOptions(SCREENFUL);
  return changing(parent, usage, `${description}; --dry-run lists the lexemes that it affects`)
    .addOption(varietyOption('whose grammar'))
    .addOption(limit)
    .addOption(after)
    .addOption(all);
}

/** A dry run shows the affected lexemes first, so that they are seen even if one of them stops the change. */
async function define(session: Session, { variety, limit, after, all, ...terms }: Defining, body: unknown) {
  const { api } = session;
  const path = route`varieties/${variety}/grammar`;
  const preview = (query: Query) => api.json<Page<AffectedLexeme>>('POST', `${path}/preview`, { query, body });
  await change(session, terms, async (call) => {
    const lexemes = terms.dryRun ? await readPages(preview, { limit, after, all }) : undefined;
    if (lexemes && !session.options.json) session.printPage(lexemes, ({ items }) => items.flatMap(describeAffected));
    session.refusedResult = { ...session.refusedResult, lexemes };
    return { ...(await api.json<ChangeResult>('POST', path, { ...call, body })), lexemes };
  });
}
