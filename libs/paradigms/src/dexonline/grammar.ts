import type { z } from 'zod';
import { groupBy, problem, quoted, type Place, type Problem } from '#core';
import { fitted } from '#registry';
import { derive, describeTransform } from '../engine/index.js';
import { Model, modelKey, ModelType, TEMPORARY, type Derivation, type Variant } from '../models/model.js';
import { invalid, repeated, type Row } from './schema.js';
import type { HeldRows } from './staging.js';

/** dexonline has these in its code rather than its tables. */
const PARTICIPLE = { verbs: 'V', transitive: 'VT', adjectives: 'A', inflection: 52, name: /participiu(?! lung)/i };
const SPARE_LETTERS = ['X', 'Y', 'Z', 'x', 'y', 'z'];

export interface Placed<Content> {
  content: Content;
  place: Place;
}

/** The types and models of a dump. An inflection's key is its id, which outlasts a change to its description. */
export class DumpedGrammar {
  readonly types: Placed<ModelType>[] = [];
  readonly models: Placed<Model>[] = [];
  readonly problems: Problem[] = [];
  /** The restriction that forbids the cells which only animate lexemes have, if the dump says who those are. */
  readonly inanimate?: string;
  private readonly inflections: Map<string, Row<'Inflection'>[]>;
  private readonly transforms: Map<number, Row<'Transform'>>;

  constructor(
    private readonly rows: HeldRows,
    { knowsAnimacy }: { knowsAnimacy: boolean },
  ) {
    const inflections = [...this.indexed('Inflection', rows.Inflection, ({ id }) => id).values()];
    inflections.sort((a, b) => a.rank - b.rank || a.id - b.id);
    this.inflections = groupBy(inflections, ({ modelType }) => modelType);
    this.transforms = this.indexed('Transform', rows.Transform, ({ id }) => id);
    if (knowsAnimacy)
      this.inanimate = SPARE_LETTERS.find((spare) => rows.ConstraintMap.every(({ code }) => code !== spare));

    for (const row of this.indexed('ModelType', rows.ModelType, ({ code }) => code).values()) {
      if (row.code !== TEMPORARY)
        this.keep(this.types, ModelType, this.typeOf(row), `ModelType ${quoted(row.code)}`, row);
    }
    this.readModels();
  }

  private typeOf({ code, description, canonical }: Row<'ModelType'>): z.input<typeof ModelType> {
    const common = { code, description: fitted(description, 200), participle: this.participleOf(code) };
    if (canonical !== '' && canonical !== code) return { ...common, canonical };
    const inflections = this.inflections.get(code) ?? [];
    const ids = new Set(inflections.map(({ id }) => id));
    const animate = inflections.filter((inflection) => inflection.animate);
    const constraints = [
      ...this.rows.ConstraintMap.filter(({ inflectionId }) => ids.has(inflectionId)),
      ...animate.flatMap(({ id }) => (this.inanimate ? { code: this.inanimate, inflectionId: id, variant: -1 } : [])),
    ].sort((a, b) => a.code.localeCompare(b.code, 'en') || a.inflectionId - b.inflectionId || a.variant - b.variant);
    return {
      ...common,
      inflections: inflections.map(({ id, description }) => ({
        key: String(id),
        description: fitted(description, 300),
      })),
      constraints: constraints.map(({ code: restriction, inflectionId, variant }) => ({
        restriction,
        inflection: String(inflectionId),
        variant: variant === -1 ? undefined : variant,
      })),
    };
  }

  private participleOf(code: string): ModelType['participle'] {
    const { verbs, transitive, adjectives, inflection, name } = PARTICIPLE;
    if (code !== transitive || !this.rows.ModelType.some((type) => type.code === adjectives)) return undefined;
    const cells = this.inflections.get(verbs) ?? [];
    const cell = cells.find(({ description }) => name.test(description)) ?? cells.find(({ id }) => id === inflection);
    return cell && { inflection: String(cell.id), type: adjectives };
  }

  private readModels(): void {
    const { Model: models, ModelDescription: steps, ParticipleModel: participles } = this.rows;
    const stepsOf = groupBy(steps, ({ modelId }) => modelId);
    const byId = this.indexed('Model', models, ({ id }) => id);
    const byName = this.indexed('Model', [...byId.values()], (row) => modelKey({ ...row, type: row.modelType }));
    for (const [name, row] of byName) {
      const { id, modelType: type, number, exponent, line } = row;
      if (type === TEMPORARY) continue;
      const cells = this.cellsOf(row, stepsOf.get(id) ?? []);
      if (typeof cells === 'string')
        this.problems.push(problem('invalid-model', `Model ${quoted(name)}: ${cells}`, { line }));
      else {
        const model = { type, number, description: fitted(row.description, 300), exponent, cells };
        this.keep(this.models, Model, model, `Model ${quoted(name)}`, row);
      }
    }

    const kept = new Map(this.models.map(({ content }) => [modelKey(content), content]));
    for (const { verbModel, adjectiveModel, line } of participles) {
      const verb = kept.get(modelKey({ type: PARTICIPLE.verbs, number: verbModel }));
      const adjective = kept.get(modelKey({ type: PARTICIPLE.adjectives, number: adjectiveModel }));
      if (verb && adjective) verb.participleModel = adjective.number;
      else if (verb) {
        const message = `The participles of model ${modelKey(verb)} need the adjective model ${quoted(adjectiveModel)}`;
        this.problems.push(problem('invalid-model', `${message}, which the dump lacks.`, { line }));
      }
    }
  }

  /** Gives what is wrong with the model, if anything is. */
  private cellsOf(model: Row<'Model'>, steps: Row<'ModelDescription'>[]): Model['cells'] | string {
    const type = this.types.find(({ content }) => content.code === model.modelType)?.content;
    if (!type || type.canonical) return 'its type is not a canonical type of the dump.';
    const byCell = groupBy(steps, ({ inflectionId }) => String(inflectionId));
    const cells: Model['cells'] = [];
    for (const { key } of type.inflections) {
      const byVariant = [...groupBy(byCell.get(key) ?? [], ({ variant }) => variant)].sort(([a], [b]) => a - b);
      const variants: Variant[] = [];
      for (const [number, rows] of byVariant) {
        // Restrictions name variants by number, so a gap cannot be closed.
        const variant =
          number === variants.length ? this.variantOf(model, rows) : `variant ${variants.length} is missing.`;
        if (typeof variant === 'string') return `in inflection ${key}, ${variant}`;
        variants.push(variant);
      }
      if (byCell.delete(key)) cells.push({ inflection: key, variants });
    }
    const [stray] = byCell.keys();
    return stray === undefined ? cells : `inflection ${stray} is not one of its type’s.`;
  }

  private variantOf({ exponent }: Row<'Model'>, steps: [Row<'ModelDescription'>, ...Row<'ModelDescription'>[]]) {
    // applOrder 0 is the rightmost transform, and its row alone says whether the variant is in the word list.
    const [{ accentShift, vowel, recommended, isLoc }] = steps.sort((a, b) => a.applOrder - b.applOrder);
    if (new Set(steps.map(({ applOrder }) => applOrder)).size < steps.length) return 'an applOrder is repeated.';
    const derivation: Derivation = { transforms: [], accentShift, vowel: vowel || undefined };
    for (const { transformId } of steps) {
      const transform = this.transforms.get(transformId);
      if (!transform) return `transform ${transformId} is not in the dump.`;
      const { transfFrom: from, transfTo: to } = transform;
      // A form that is the base itself still needs a row, which has the empty transform.
      if (from !== '' || to !== '') derivation.transforms.unshift({ from, to });
    }
    const form = derive(exponent, derivation);
    if (typeof form === 'string') return { ...derivation, form, recommended, listed: isLoc };
    return `the transform ${quoted(describeTransform(form.transform))} does not fit the exponent, ${quoted(exponent)}.`;
  }

  private keep<Content>(
    all: Placed<Content>[],
    schema: z.ZodType<Content>,
    given: object,
    what: string,
    { line }: Place,
  ) {
    const parsed = schema.safeParse(given);
    if (parsed.success) all.push({ content: parsed.data, place: { line } });
    else this.problems.push(invalid(what, parsed.error, { line }));
  }

  private indexed<R extends { line: number }, Key extends string | number>(
    table: string,
    rows: R[],
    keyOf: (row: R) => Key,
  ) {
    const index = new Map<Key, R>();
    for (const row of rows) {
      const key = keyOf(row);
      if (index.has(key)) this.problems.push(repeated(`${table} ${JSON.stringify(key)}`, row.line));
      else index.set(key, row);
    }
    return index;
  }
}
