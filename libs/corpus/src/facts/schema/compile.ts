import { problem, Refusal, type Problem } from '#core';
import { readGrammar } from '../../phrases/grammar.js';
import type { Placed } from '../../statements.js';
import { readDomain } from './domains.js';
import { Notation } from './notation.js';
import { IDENTIFIER, readRelation } from './relations.js';
import type { Domain, Relation, Schema } from './schema.js';

/** Reads the `domain` and `relation` statements, whose notation is explained in english/facts.rules. */
export function compileFacts(statements: readonly Placed[]): { schema: Schema; problems: Problem[] } {
  const problems: Problem[] = [];
  const named = (kind: Placed['kind']) =>
    statements.filter((each) => each.kind === kind).sort((a, b) => (a.name < b.name ? -1 : 1));
  const readAll = <T>(kind: Placed['kind'], read: (name: string, source: Notation) => T) => {
    const found = new Map<string, T>();
    for (const { name, text, place } of named(kind)) {
      const complain = (message: string) =>
        problems.push(problem(`invalid-${kind}`, `${kind} ${name}: ${message}`, place));
      try {
        if (IDENTIFIER.test(name) && name === name.toLowerCase()) found.set(name, read(name, new Notation(text)));
        else complain('Its name may hold only small letters, digits and underscores.');
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        for (const { message } of error.problems) complain(message);
      }
    }
    return found;
  };

  const features = named('feature').map(({ name }) => name);
  const shared = { relatives: new Set<string>(), copulas: new Set<string>() };
  const domains = readAll<Domain>('domain', (name, source) => readDomain(name, source, features, shared));
  const relations = readAll<Relation>('relation', (name, source) => readRelation(name, source, domains));
  const { grammar } = readGrammar(statements);
  const [possessives, titles] = [grammar.lists.possessive, new Set(grammar.features.title.keys())];
  return { schema: { relations, months: grammar.months, possessives, titles, ...shared }, problems };
}
