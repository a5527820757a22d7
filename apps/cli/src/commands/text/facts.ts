import type { FactAnswers, VirtualRelations } from '#corpus';
import { asOfOption, type Parent } from '../../options.js';
import { table } from '../../output.js';
import { listing } from '../../paging.js';
import type { Session } from '../../session.js';

type Answer = FactAnswers['items'][number];
type Relation = VirtualRelations['items'][number];

export function addFactsCommands(text: Parent, session: Session): void {
  listing(text, 'ask', 'find facts in the texts, each with its sentence')
    .argument('<query>', 'in QUEL: \'range of e is birth retrieve (e.birth_place) where e.author="Einstein"\'')
    .option('--text <name>', 'ask this text alone')
    .option('--variety <variety>', 'the language of the texts (default: English)')
    .addOption(asOfOption())
    .action((query, options) =>
      session.list<Answer>(
        'answers',
        { query, ...options },
        (found) => found.flatMap(describeAnswer),
        'The texts give no answer.',
      ),
    );

  text
    .command('relations')
    .description('list what "text ask" can be asked about')
    .option('--variety <variety>', 'the language of the texts (default: English)')
    .addOption(asOfOption())
    .action(async (options) => {
      const relations = await session.api.all<Relation>('relations', options);
      session.print(relations, () => relations.flatMap(describeRelation));
    });
}

function describeAnswer({ value, values, evidence }: Answer): string[] {
  const cells = Object.entries(values).map(([name, each]) => `${name}: ${each ?? '?'}`);
  const sources = evidence.map(({ text, sentence }) => `  ${text}: ${sentence.replace(/[\s\p{Cc}]+/gu, ' ')}`);
  return [(cells.length > 1 ? cells.join('; ') : (value ?? '')).replace(/\p{Cc}/gu, ' '), ...sources];
}

function describeRelation({ name, attributes }: Relation): string[] {
  return [name, ...table(attributes.map((each) => ['', each.name, each.domain, each.aliases.join(', ')]))];
}
