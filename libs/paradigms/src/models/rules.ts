import { problem, quoted, type Problem } from '#core';
import { derive, describeTransform, withoutAccents, type Grammar } from '../engine/index.js';
import { modelKey, TEMPORARY, type Model, type ModelType } from './model.js';

export function repeatedIn(keys: string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(keys.filter((key) => seen.size === seen.add(key).size))];
}

function isDependent({ code, canonical = code }: ModelType): boolean {
  return canonical !== code;
}

/** What the types and models of a grammar may refer to. One that `before` had and `after` lacks is being removed. */
export class GrammarRules {
  constructor(
    private readonly before: Grammar,
    private readonly after: Grammar,
  ) {}

  checkType(type: ModelType): Problem[] {
    const { code, canonical = code, inflections, constraints, participle } = type;
    const subject = `Model type ${code}`;
    if (code === TEMPORARY && (inflections.length > 0 || isDependent(type))) {
      return [problem('temporary-type', `${subject} is the temporary type, which has no paradigm. Use another code.`)];
    }
    const unusable = this.needsCanonical(subject, canonical);
    if (unusable.length > 0) return unusable;
    if (isDependent(type) && inflections.length + constraints.length > 0) {
      return [
        problem(
          'dependent-type',
          `${subject} takes its inflections and constraints from ${canonical}. Put them there.`,
        ),
      ];
    }
    return [
      ...this.once(
        subject,
        inflections.map(({ key }) => key),
      ),
      ...this.needsInflections(subject, code, [...constraints, ...(participle ? [participle] : [])]),
      ...(participle ? this.needsType(subject, participle.type) : []),
    ];
  }

  checkModel(model: Model): Problem[] {
    const subject = `Model ${modelKey(model)}`;
    const unusable = this.needsCanonical(subject, model.type);
    if (unusable.length > 0) return unusable;
    return [
      ...this.once(
        subject,
        model.cells.map(({ inflection }) => inflection),
      ),
      ...this.needsInflections(subject, model.type, model.cells),
      ...this.needsParticipleModel(subject, model),
    ];
  }

  private needsParticipleModel(subject: string, { type: verbType, participleModel: number }: Model): Problem[] {
    if (number === undefined) return [];
    return this.after.types.flatMap(({ code, canonical = code, participle }) => {
      if (canonical !== verbType || !participle || this.after.model(participle.type, number)) return [];
      const wanted = `model ${modelKey({ type: participle.type, number })}`;
      return this.before.model(participle.type, number)
        ? problem('in-use', `${subject} declines its participles by ${wanted}, which therefore cannot be removed.`)
        : problem('unknown-model', `${subject} declines its participles by ${wanted}. Define that first.`);
    });
  }

  private needsType(subject: string, code: string): Problem[] {
    if (this.after.type(code)) return [];
    if (this.before.type(code)) {
      return [problem('in-use', `${subject} needs the type ${code}, which therefore cannot be removed.`)];
    }
    const reason = code === TEMPORARY ? 'is temporary and has no paradigm' : 'is not defined. Define it first';
    return [problem('unknown-model-type', `${subject} needs the type ${code}, which ${reason}.`)];
  }

  private needsCanonical(subject: string, code: string): Problem[] {
    const type = this.after.type(code);
    if (!type || !isDependent(type)) return this.needsType(subject, code);
    return [
      problem(
        'dependent-type',
        `${subject} needs a canonical type, and ${code} depends on ${type.canonical ?? ''}. Use that.`,
      ),
    ];
  }

  private needsInflections(subject: string, code: string, users: { inflection: string }[]): Problem[] {
    const missing = users.map(({ inflection }) => inflection).filter((key) => this.after.rank(code, key) === undefined);
    return [...new Set(missing)].map((key) =>
      this.before.rank(code, key) === undefined
        ? problem(
            'unknown-inflection',
            `${subject} names ${quoted(key)}, which is not an inflection of ${code}. Add it to the type.`,
          )
        : problem('in-use', `${subject} uses the inflection ${quoted(key)}, which therefore cannot be removed.`),
    );
  }

  private once(subject: string, keys: string[]): Problem[] {
    return repeatedIn(keys).map((key) =>
      problem('repeated-inflection', `${subject} has ${quoted(key)} twice. Give it once.`),
    );
  }
}

/** A model that was imported, not learned, must also give the letters of its exponent's forms. */
export function checkExponent(model: Model): Problem[] {
  return model.cells.flatMap(({ inflection, variants }) =>
    variants.flatMap((variant) => {
      const made = derive(model.exponent, variant);
      if (typeof made === 'string' && withoutAccents(made).normalize() === withoutAccents(variant.form).normalize())
        return [];
      const fault =
        typeof made === 'string'
          ? `it gives ${quoted(made)}, not ${quoted(variant.form)}`
          : `the transform ${describeTransform(made.transform)} finds nothing to replace`;
      return problem(
        'model-misfit',
        `Model ${modelKey(model)} does not fit its exponent ${quoted(model.exponent)}: in the cell ${quoted(inflection)} ${fault}.`,
      );
    }),
  );
}
