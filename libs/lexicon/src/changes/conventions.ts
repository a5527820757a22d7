import { about, quoted, type Problem, type VarietyUid } from '#core';
import { held, type Draft } from '#ledger';
import { scope } from '#registry';
import type { Convention, DocumentKinds } from '../documents/kinds.js';
import type { Assertion } from '../meanings/facts.js';

const DECLARED = `select kind, owner, content from documents d where kind = any($2) and ${held('d')}`;

/** The conventions that varieties have declared, as one change meets them. It relies on each that it asks for. */
export class Conventions {
  private constructor(
    private readonly draft: Draft,
    private readonly variables: string[],
    private readonly declared: Map<VarietyUid, Convention[]>,
  ) {}

  static async under(draft: Draft, { all }: DocumentKinds): Promise<Conventions> {
    const kinds = all.filter(({ convention }) => convention);
    const load = async () => {
      type Row = { kind: string; owner: VarietyUid; content: object };
      const rows = await draft.sql.rows<Row>(DECLARED, [draft.revision, kinds.map(({ name }) => name)]);
      const declared = new Map<VarietyUid, Convention[]>();
      for (const { kind, owner, content } of rows) {
        const convention = kinds.find(({ name }) => name === kind)?.convention?.of(content);
        if (convention) declared.set(owner, [...(declared.get(owner) ?? []), convention]);
      }
      return declared;
    };
    const declared = await draft.ground.once('conventions', load, (name) => name.startsWith(scope.grammar('')));
    const variables = kinds.flatMap(({ convention }) => convention?.variable ?? []);
    return new Conventions(draft, variables, declared);
  }

  /** A metadatum's value as it is to be stored, or what is wrong with it. */
  readonly valueOf = ({ variety, text, variable, value }: Omit<Assertion, 'kind'>): string | Problem[] => {
    if (!this.variables.includes(variable)) return value;
    const read =
      this.of(variety)
        .find((convention) => convention.variable === variable)
        ?.readValue(value) ?? value;
    if (typeof read === 'string') return read;
    return read.map((found) => about([value, text], { ...found, message: `${quoted(text)}: ${found.message}` }));
  };

  /** What is wrong with a form of this inflection. */
  checkInflection(variety: VarietyUid, form: string, inflection: string): Problem[] {
    return this.of(variety)
      .flatMap((convention) => convention.checkInflection(inflection))
      .map((found) => about([inflection], { ...found, message: `${quoted(form)} (${inflection}): ${found.message}` }));
  }

  private of(variety: VarietyUid): Convention[] {
    this.draft.reliesOn(scope.grammar(variety));
    return this.declared.get(variety) ?? [];
  }
}
