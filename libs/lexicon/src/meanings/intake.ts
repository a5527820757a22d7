import {
  about,
  codePointName,
  MAX_LENGTHS,
  problem,
  quoted,
  tidy,
  unstorableCharacter,
  type MeaningContent,
  type Place,
  type Problem,
  type VarietyUid,
} from '#core';
import { EXISTS, fact, sortFacts, type Assertion, type Fact } from './facts.js';

export interface Intake {
  facts: Fact[];
  problems: Problem[];
}

/** How a store reads the names and values that a user writes. Each gives what is to be stored, or what is wrong. */
export interface Reading {
  varietyOf: (name: string) => VarietyUid | Problem;
  valueOf: (metadatum: Omit<Assertion, 'kind'>) => string | Problem[];
}

/**
 * Turns what a user wrote into facts that can be stored: tidied, without repeats, and with every text checked. Every
 * way into the lexicon leads through here.
 */
export function takeIn(
  { identifier, denotations, definitions = [], domains = [] }: MeaningContent,
  { varietyOf, valueOf }: Reading,
  place: Place,
): Intake {
  const facts = [EXISTS];
  const problems: Problem[] = [];

  const text = (role: keyof typeof MAX_LENGTHS, written: string): string => {
    const tidied = tidy(written);
    const fault = faultOf(role, tidied);
    if (fault) problems.push(about([tidied], { ...fault, ...place }));
    return tidied;
  };
  const variety = (name: string): VarietyUid => {
    const found = varietyOf(name);
    if (typeof found === 'string') return found;
    problems.push(about([name], { ...found, ...place }));
    return name;
  };

  if (identifier !== undefined) facts.push(fact('identifier', '', text('identifier', identifier)));
  for (const denotation of denotations) {
    const uid = variety(denotation.variety);
    const expression = text('expression', denotation.text);
    facts.push(fact('denotation', uid, expression));
    for (const wordClass of denotation.wordClasses ?? []) facts.push(fact('wordClass', uid, expression, '', wordClass));
    for (const metadatum of denotation.metadata ?? []) {
      const [variable, written] = [text('variable', metadatum.variable), text('value', metadatum.value)];
      const value = valueOf({ variety: uid, text: expression, variable, value: written });
      if (typeof value === 'string') facts.push(fact('metadatum', uid, expression, variable, value));
      else problems.push(...value.map((found) => ({ ...found, ...place })));
    }
  }
  for (const each of definitions) facts.push(fact('definition', variety(each.variety), text('definition', each.text)));
  for (const each of domains) facts.push(fact('domain', variety(each.variety), text('expression', each.text)));
  return { facts: sortFacts(facts), problems };
}

function faultOf(role: keyof typeof MAX_LENGTHS, text: string): Problem | undefined {
  if (text === '') return problem('empty-text', `The ${role} is empty.`);
  if (text.length > MAX_LENGTHS[role]) {
    const advice = role === 'expression' ? ' A longer text belongs in a definition.' : '';
    const lengths = `${text.length} characters, and the limit is ${MAX_LENGTHS[role]}`;
    return problem('text-too-long', `The ${role} ${quoted(text)} has ${lengths}.${advice}`);
  }
  const character = unstorableCharacter(text);
  if (character === undefined) return undefined;
  const message = `The ${role} ${quoted(text)} holds ${codePointName(character)}, which is not text. Remove it.`;
  return problem('forbidden-character', message);
}
