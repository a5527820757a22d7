import { quoted } from '#core';
import type { Evaluated } from '#corpus';
import { asOfOption, type Parent } from '../../options.js';
import { tell } from '../../output.js';
import type { Session } from '../../session.js';

export function addEvalCommands(text: Parent, session: Session): void {
  text
    .command('eval')
    .description('apply lexical operators to words')
    .argument('<expression>', 'such as "root(went)", "lexform(pl, datum)" or "feat(well:noun)"')
    .option('--variety <variety>', 'the words’ variety, if it is not English')
    .option('--alternatives', 'give the value for each reading of the words, the likeliest first')
    .addOption(asOfOption())
    .action(async (expression, options) => {
      const answer = await session.api.get<Evaluated>('lexical-values', { expression, ...options });
      const { value, alternatives = [], unknown = [] } = answer;
      for (const word of unknown) tell(`The dictionary lacks ${quoted(word)}. For English, "text setup" loads one.`);
      session.print(answer, () => (alternatives.length > 0 ? alternatives.map(describeAlternative) : [String(value)]));
    });
}

function describeAlternative(alternative: NonNullable<Evaluated['alternatives']>[number]): string {
  const { value, kind, lemma, form, feature, id, descr } = alternative;
  const details = [
    alternative.class ?? (kind !== 'plain' && kind),
    form,
    lemma !== value && lemma && `of ${lemma}`,
    feature,
  ];
  return [String(value), ...details, id !== undefined && `(${id},${descr})`].filter(Boolean).join('  ');
}
