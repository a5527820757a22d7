import { counted } from '#core';
import type { Inflected, LearnResult, ModelSuggestion } from '#paradigms';
import { route } from '../../api.js';
import { asOfOption, changing, encodingOption, outputOption, type Parent } from '../../options.js';
import { table } from '../../output.js';
import type { Session } from '../../session.js';
import { download } from '../download.js';
import { change, withFile } from '../writes.js';

export function addLearningCommands(paradigm: Parent, session: Session): void {
  changing(paradigm, 'learn <file>', 'learn models and lexemes from lemma⇥form⇥tags rows, as in UniMorph')
    .requiredOption('--variety <variety>', 'the language of the rows')
    .requiredOption('--approver <label>', 'on whose authority; made if it is new')
    .addOption(encodingOption())
    .option('--add', 'only add; keep the lexemes and forms that the file lacks')
    .option('--skip-invalid', 'learn the sound rows, and list the others')
    .option('--force', 'allow the file to drop more than half of the approver’s lexemes')
    .action((path, { approver, ...options }) =>
      change<LearnResult>(
        session,
        options,
        async (call) =>
          session.api.job(route`approvers/${approver}/inflection-tables`, await withFile(session, path, call)),
        describeLearning,
      ),
    );

  paradigm
    .command('inflect <file>')
    .description('give the form for each lemma⇥tags line; one that is not known is guessed, and marked so')
    .requiredOption('--variety <variety>', 'the language of the lemmas')
    .addOption(encodingOption())
    .addOption(asOfOption())
    .action(async (path, options) => {
      const call = await withFile(session, path, { query: options });
      const { items } = await session.api.json<{ items: Inflected[] }>('POST', 'inflections', call);
      session.print(items, () => items.map(describeForm));
    });

  paradigm
    .command('suggest <word>')
    .description('suggest models for a new word, from similar known words')
    .requiredOption('--variety <variety>', 'the language of the word')
    .option('--type <code>', 'only models of this type')
    .addOption(asOfOption())
    .action(async (form, options) => {
      const { items } = await session.api.get<{ items: ModelSuggestion[] }>('model-suggestions', { ...options, form });
      session.print(items, describeSuggestions);
    });

  paradigm
    .command('export')
    .description('write a variety’s inflected forms as UniMorph rows, in a stable order')
    .requiredOption('--variety <variety>', 'which language')
    .option('--approver <label>', 'whose (default: every approver’s)')
    .addOption(asOfOption())
    .addOption(outputOption())
    .action(({ output, ...query }) => download(session, 'inflection-tables', query, output));
}

function describeLearning({ rows, lemmas, models }: LearnResult): string {
  return `${counted(rows, 'row')} of ${counted(lemmas, 'lemma')}, in ${counted(models, 'model')}.`;
}

function describeForm({ lemma, form, tags, guess, confidence }: Inflected): string {
  return [lemma, form, tags, ...(guess ? [`guess, ${percent(confidence)}`] : [])].join('\t');
}

function describeSuggestions(suggestions: ModelSuggestion[]): string | string[] {
  if (suggestions.length === 0) return 'No model of a known word fits it.';
  return table(
    suggestions.map(({ type, number, confidence, similar }) => [
      `${type} ${number}`,
      percent(confidence),
      `like ${similar.join(', ')}`,
    ]),
  );
}

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
