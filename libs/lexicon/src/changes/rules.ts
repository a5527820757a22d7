import { about, codePointName, groupBy, problem, quoted, type Place, type Problem, type VarietyUid } from '#core';
import { characterClass, type VarietyRules } from '#registry';
import { assertionOf, kindOf, type Assertion } from '../meanings/facts.js';
import { assertedBy, type MeaningChange } from './change.js';

export const MAX_ASSERTIONS_IN_MEANING = 100_000;

/** Every rule that one meaning can break by itself. */
export function checkMeaning(change: MeaningChange, rulesOf: (uid: VarietyUid) => VarietyRules): Problem[] {
  const asserted = assertedBy(change).map(assertionOf);
  const denotations = change.after.filter((fact) => kindOf(fact) === 'denotation').map(assertionOf);
  const denotationsIn = groupBy(denotations, ({ variety }) => variety);
  const grown = new Set(asserted.filter(({ kind }) => kind === 'denotation').map(({ variety }) => variety));
  const texts = (uid: VarietyUid) => denotationsIn.get(uid)?.map(({ text }) => text) ?? [];
  return [
    ...checkShape(change),
    ...[...grown].flatMap((uid) => checkSynonymy(rulesOf(uid), texts(uid), change.meaning)),
    ...asserted.filter(isExpression).flatMap(({ variety, text }) => checkCharacters(rulesOf(variety), text)),
  ].map((found) => ({ ...found, ...change.place }));
}

export function isExpression({ kind }: Assertion): boolean {
  return kind === 'denotation' || kind === 'domain';
}

function checkShape({ after }: MeaningChange): Problem[] {
  if (after.length > MAX_ASSERTIONS_IN_MEANING) return [meaningTooLarge()];
  const identifiers = after.filter((fact) => kindOf(fact) === 'identifier').map((fact) => assertionOf(fact).text);
  if (identifiers.length < 2) return [];
  return [problem('second-identifier', `A meaning has at most one identifier; found ${listed(identifiers)}.`)];
}

export function meaningTooLarge(place?: Place): Problem {
  return problem('meaning-too-large', `A meaning holds at most ${MAX_ASSERTIONS_IN_MEANING} assertions.`, place);
}

export function checkSynonymy(variety: VarietyRules, texts: string[], meaning: number | null): Problem[] {
  if (variety.permitsSynonymy || texts.length < 2) return [];
  const where = meaning === null ? '' : ` in meaning ${meaning}`;
  const message = `${variety.uid} allows one expression for a meaning; found ${listed(texts)}${where}.`;
  return [about(texts, problem('synonymy-forbidden', message))];
}

/** A meaning that has, or would have, some expression. */
export interface Holder {
  meaning: number | null;
  place: Place;
}

/** The holders are of one approver. The first has the right to the expression, and each other breaks the rule. */
export function checkAmbiguity(variety: VarietyRules, text: string, [first, ...others]: Holder[]): Problem[] {
  if (variety.permitsAmbiguity || !first) return [];
  return others.map((other) => {
    const both = `${quoted(text)} is in ${nameOf(first)}, and so cannot be in ${nameOf(other)}`;
    return about(
      [text],
      problem('ambiguity-forbidden', `${variety.uid} allows one meaning for an expression; ${both}.`, other.place),
    );
  });
}

function nameOf({ meaning, place }: Holder): string {
  if (meaning !== null) return `meaning ${meaning}`;
  if (place.line) return `the meaning on line ${place.line}`;
  return place.path ? `the new meaning at ${place.path}` : 'a new meaning';
}

export function checkCharacters(variety: VarietyRules, text: string): Problem[] {
  if (variety.approvedCharacters.length === 0) return [];
  const character = patternsOf(variety).unapproved.exec(text)?.[0];
  if (character === undefined) return [];
  const message = `${quoted(text)} holds ${codePointName(character)} ${quoted(character)}`;
  return [
    about(
      [text],
      problem('character-not-approved', `${message}, which is not an approved character of ${variety.uid}.`),
    ),
  ];
}

/** CLDR's exemplars are lower-case letters and marks, so case, digits and punctuation are not held against a text. */
export function unusualLetter(variety: VarietyRules, text: string): string | undefined {
  return variety.exemplarCharacters.length === 0 ? undefined : patternsOf(variety).unusual.exec(text)?.[0];
}

const patterns = new WeakMap<VarietyRules, { unapproved: RegExp; unusual: RegExp }>();

function patternsOf(variety: VarietyRules) {
  const compiled = patterns.get(variety) ?? {
    unapproved: new RegExp(`[^${characterClass(variety.approvedCharacters)}]`, 'u'),
    unusual: new RegExp(`(?![${characterClass(variety.exemplarCharacters)}])[\\p{L}\\p{M}]`, 'iu'),
  };
  patterns.set(variety, compiled);
  return compiled;
}

function listed(texts: string[]): string {
  return texts.slice(0, 10).map(quoted).join(', ') + (texts.length > 10 ? ` and ${texts.length - 10} more` : '');
}
