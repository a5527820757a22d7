import { problem, quoted, warning, withFeatures, type MeaningContent, type Place, type Problem } from '#core';
import { assertionOf, EXISTS, kindOf, sortFacts, supportOf, type Fact } from '../meanings/facts.js';
import { takeIn, type Reading } from '../meanings/intake.js';
import type { Edit, Statement } from './edit.js';

export interface Edited {
  facts: Fact[];
  problems: Problem[];
}

/** What a meaning is after one edit. An edit that cannot be made leaves it as it was, and says why. */
export function applyEdit(facts: Fact[], edit: Edit, reading: Reading, place: Place): Edited {
  if (edit.action === 'retractMeaning') return { facts: [], problems: [] };
  if ('content' in edit) {
    const denotations = edit.content.denotations.map(withFeatures);
    const wanted = takeIn(
      { ...edit.content, denotations, identifier: edit.content.identifier ?? undefined },
      reading,
      place,
    );
    if (wanted.facts.length === 1) wanted.problems.push(problem('empty-meaning', 'The meaning says nothing.', place));
    return wanted.problems.length > 0 ? { facts, problems: wanted.problems } : wanted;
  }
  const content = contentOf(edit.assertion);
  // A value from before its variety's convention is stored as it was written, and can be retracted as it is stored.
  const literal = takeIn(content, { ...reading, valueOf: ({ value }) => value }, place);
  const isStored = literal.facts.every((each) => facts.includes(each));
  const { facts: stated, problems } = isStored ? literal : takeIn(content, reading, place);
  const fact = stated.find((each) => kindOf(each) === edit.assertion.kind);
  if (problems.length > 0 || fact === undefined) return { facts, problems };
  return edit.action === 'assert' ? assert(facts, fact, place) : retract(facts, fact, place);
}

/** A meaning has one identifier, so a new one replaces the old. */
function assert(facts: Fact[], fact: Fact, place: Place): Edited {
  const support = supportOf(fact);
  if (support !== EXISTS && !facts.includes(support)) {
    const { variety, text } = assertionOf(fact);
    const message = `The meaning has no denotation ${quoted(text)} in ${variety}. Assert that first.`;
    return { facts, problems: [problem('unknown-denotation', message, place)] };
  }
  const kept = kindOf(fact) === 'identifier' ? facts.filter((each) => kindOf(each) !== 'identifier') : facts;
  return { facts: sortFacts([EXISTS, ...kept, fact]), problems: [] };
}

function retract(facts: Fact[], fact: Fact, place: Place): Edited {
  if (facts.includes(fact)) {
    return { facts: facts.filter((each) => each !== fact && supportOf(each) !== fact), problems: [] };
  }
  const message = `The meaning has no such ${kindOf(fact)}, so there was nothing to retract.`;
  return { facts, problems: [warning('not-asserted', message, place)] };
}

/** A meaning that is left with nothing to say goes too, as in PanLex. */
export function settled(facts: Fact[]): Fact[] {
  return facts.length > 1 ? facts : [];
}

function contentOf(statement: Statement): MeaningContent {
  switch (statement.kind) {
    case 'identifier':
      return { identifier: statement.text, denotations: [] };
    case 'definition':
      return { definitions: [statement], denotations: [] };
    case 'domain':
      return { domains: [statement], denotations: [] };
    case 'denotation':
      return { denotations: [statement] };
    case 'wordClass':
      return { denotations: [{ ...statement, wordClasses: [statement.wordClass] }] };
    case 'metadatum':
      return { denotations: [{ ...statement, metadata: [statement] }] };
  }
}
