import { MAX_LENGTHS, problem, quoted, tidy, type Problem } from '#core';
import type { Lexeme } from '../lexemes/lexeme.js';
import { modelKey, TEMPORARY, type Model } from '../models/model.js';
import { withoutAccents, wordOf } from './accents.js';
import { deriveFrom, describeTransform, type Misfit } from './derive.js';
import type { Grammar } from './grammar.js';

export interface InflectedForm {
  /** The index of its model among the lexeme's. */
  model: number;
  /** The lexeme's type under that model; for a declined participle, the type that declines it. */
  type: string;
  inflection: string;
  variant: number;
  /** With its accents. */
  form: string;
  recommended: boolean;
  listed: boolean;
  /** The participle that it is declined from, if it is. */
  participle?: string;
}

export interface Paradigm {
  /** By model, then in display order, with declined participles after their verb's own forms. */
  forms: InflectedForm[];
  problems: Problem[];
}

type Inflectable = Pick<Lexeme, 'form' | 'models'> & Partial<Pick<Lexeme, 'overrides'>>;
type Label = Lexeme['models'][number];
type Cell = Pick<InflectedForm, 'inflection' | 'variant' | 'form' | 'recommended' | 'listed' | 'participle'>;

/** Every form of a lexeme. A cell that cannot be made is left out and reported. */
export function paradigmOf(lexeme: Inflectable, grammar: Grammar): Paradigm {
  const inflector = new Inflector(lexeme, grammar);
  const forms = lexeme.models.flatMap((label, index) => inflector.formsUnder(label, index));
  return { forms, problems: inflector.finish() };
}

class Inflector {
  private readonly problems: Problem[] = [];
  private readonly overrides: Map<string, string[]>;
  private readonly overridden = new Set<string>();

  constructor(
    private readonly lexeme: Inflectable,
    private readonly grammar: Grammar,
  ) {
    this.overrides = new Map(lexeme.overrides?.map(({ inflection, forms }) => [inflection, forms]));
  }

  formsUnder(label: Label, index: number): InflectedForm[] {
    const model = label.type === TEMPORARY ? undefined : this.modelFor(label.type, label.number);
    if (!model) return [];
    const placed = (type: string, cells: Cell[]) =>
      cells.map((cell) => ({ model: index, type, ...cell, listed: cell.listed && label.listed }));

    const overrides = this.overridesIn(model.type);
    const own = this.arranged(model, this.cells(this.lexeme.form, model, overrides, this.forbidden(label)), overrides);
    const participle = this.grammar.type(label.type)?.participle;
    const adjective = participle && model.participleModel && this.modelFor(participle.type, model.participleModel);
    if (!adjective) return placed(label.type, own);
    const participles = own.filter(({ inflection }) => inflection === participle.inflection);
    return [...placed(label.type, own), ...placed(participle.type, this.declined(participles, adjective, model))];
  }

  finish(): Problem[] {
    if (this.problems.length > 0) return this.problems;
    for (const inflection of this.overrides.keys()) {
      if (this.overridden.has(inflection)) continue;
      this.report('unknown-inflection', `overrides ${quoted(inflection)}, which is not an inflection of its types.`);
    }
    return this.problems;
  }

  /** The variants of a cell are numbered on from one participle to the next. */
  private declined(participles: Cell[], adjective: Model, verb: Model): Cell[] {
    const overrides = this.overridesIn(adjective.type, verb.type);
    const widths = new Map(adjective.cells.map(({ inflection, variants }) => [inflection, variants.length]));
    const cells = participles.flatMap(({ form, variant, recommended, listed }) =>
      this.cells(form, adjective, overrides).map((cell) => ({
        ...cell,
        variant: variant * (widths.get(cell.inflection) ?? 1) + cell.variant,
        recommended: cell.recommended && recommended,
        listed: cell.listed && listed,
        participle: form,
      })),
    );
    const [first] = participles;
    return first ? this.arranged(adjective, cells, overrides).map((cell) => ({ participle: first.form, ...cell })) : [];
  }

  private cells(base: string, model: Model, overrides: Map<string, string[]>, forbidden?: Set<string>): Cell[] {
    const word = wordOf(base);
    const cells: Cell[] = [];
    for (const { inflection, variants } of model.cells) {
      if (overrides.has(inflection) || forbidden?.has(inflection)) continue;
      for (const [variant, derivation] of variants.entries()) {
        if (forbidden?.has(`${inflection}\n${variant}`)) continue;
        const derived = deriveFrom(word, derivation);
        const form = typeof derived === 'string' ? tidy(derived) : derived;
        if (typeof form === 'string' && form.length <= MAX_LENGTHS.expression && withoutAccents(form) !== '') {
          cells.push({ inflection, variant, form, recommended: derivation.recommended, listed: derivation.listed });
        } else {
          const cell = `${quoted(inflection)}${variants.length > 1 ? `, variant ${variant},` : ''}`;
          this.report(
            'model-misfit',
            `does not fit model ${modelKey(model)} (${model.exponent}): in the cell ${cell} ${faultIn(form, base)}. ` +
              'Choose another model, or override the cell.',
          );
        }
      }
    }
    return cells;
  }

  /** Adds the overrides, and puts all in display order. */
  private arranged({ type }: Model, cells: Cell[], overrides: Map<string, string[]>): Cell[] {
    for (const [inflection, forms] of overrides) {
      cells.push(...forms.map((form, variant) => ({ inflection, variant, form, recommended: true, listed: true })));
    }
    const rank = ({ inflection }: Cell) => this.grammar.rank(type, inflection) ?? 0;
    return cells.sort((a, b) => rank(a) - rank(b));
  }

  private overridesIn(type: string, unlessIn?: string): Map<string, string[]> {
    if (this.overrides.size === 0) return this.overrides;
    const has = (code: string | undefined, key: string) => code && this.grammar.rank(code, key) !== undefined;
    const overrides = new Map([...this.overrides].filter(([key]) => has(type, key) && !has(unlessIn, key)));
    for (const key of overrides.keys()) this.overridden.add(key);
    return overrides;
  }

  /** Whole cells by their key, and single variants by key and number. */
  private forbidden({ type, restrictions }: Label): Set<string> | undefined {
    if (restrictions === '') return undefined;
    const forbidden = new Set<string>();
    for (const letter of restrictions) {
      const constraints = this.grammar.forbiddenBy(type, letter);
      if (!constraints) {
        this.report(
          'unknown-restriction',
          `has the restriction ${letter}, which is not in the constraint map of ${type}.`,
        );
      }
      for (const { inflection, variant } of constraints ?? []) {
        forbidden.add(variant === undefined ? inflection : `${inflection}\n${variant}`);
      }
    }
    return forbidden;
  }

  private modelFor(type: string, number: string): Model | undefined {
    const model = this.grammar.model(type, number);
    if (!this.grammar.canonical(type)) {
      this.report('unknown-model-type', `has the type ${type}, which is not defined. Define it, or use ${TEMPORARY}.`);
    } else if (!model) {
      this.report('unknown-model', `needs model ${modelKey({ type, number })}, which is not defined. Define it first.`);
    } else return model;
    return undefined;
  }

  private report(code: string, predicate: string): void {
    this.problems.push(problem(code, `${quoted(this.lexeme.form)} ${predicate}`));
  }
}

function faultIn(result: string | Misfit, base: string): string {
  if (typeof result === 'string') return `the form would be ${withoutAccents(result) === '' ? 'empty' : 'too long'}`;
  const { transform, prefix } = result;
  const where = `${prefix ? 'at the start of' : 'to replace in'} ${quoted(base)}`;
  return `the transform ${describeTransform(transform)} finds no ${quoted(transform.from)} ${where}`;
}
