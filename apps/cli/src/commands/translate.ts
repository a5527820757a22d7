import { quoted } from '#core';
import type { Translation } from '#lexicon';
import { asOfOption, limitOption, type Parent } from '../options.js';
import { table, tell } from '../output.js';
import type { Session } from '../session.js';

export function addTranslationCommands(program: Parent, session: Session): void {
  program
    .command('translate <text>')
    .description('list the translations and synonyms of an expression, best first')
    .requiredOption('--from <variety>', 'its variety: ron-000, ron, ro or Romanian')
    .option('--to <variety>', 'the variety wanted (default: all)')
    .addOption(asOfOption())
    .addOption(limitOption())
    .action(async (text, { limit, ...options }) => {
      const translations = await session.api.all<Translation>('translations', { text, ...options }, limit);
      if (translations.length === 0) tell(`No translation of ${quoted(text)}.`);
      session.print(translations, () =>
        table(translations.map((each) => [each.variety, each.score, each.approvers.join(', '), each.text])),
      );
    });
}
