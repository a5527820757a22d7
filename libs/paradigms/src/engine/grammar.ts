import { groupBy } from '#core';
import { modelKey, type Model, type ModelType } from '../models/model.js';

/** A variety's model types and models. */
export class Grammar {
  readonly types: ModelType[];
  readonly models: Model[];
  private readonly typesByCode: Map<string, ModelType>;
  private readonly modelsByKey: Map<string, Model>;
  private readonly ranks = new Map<ModelType, Map<string, number>>();
  private readonly constraints = new Map<ModelType, Map<string, ModelType['constraints']>>();

  /** Of two with one name, the later counts. */
  constructor(types: ModelType[] = [], models: Model[] = []) {
    this.typesByCode = new Map(types.map((type) => [type.code, type]));
    this.modelsByKey = new Map(models.map((model) => [modelKey(model), model]));
    this.types = [...this.typesByCode.values()];
    this.models = [...this.modelsByKey.values()];
    for (const type of this.types) {
      this.ranks.set(type, new Map(type.inflections.map(({ key }, rank) => [key, rank])));
      this.constraints.set(
        type,
        groupBy(type.constraints, ({ restriction }) => restriction),
      );
    }
  }

  /** This grammar with these types and models added or replaced. */
  with(types: ModelType[], models: Model[]): Grammar {
    return new Grammar([...this.types, ...types], [...this.models, ...models]);
  }

  type(code: string): ModelType | undefined {
    return this.typesByCode.get(code);
  }

  /** The type that holds the inflections, constraints and models of this one: itself, unless it is dependent. */
  canonical(code: string): ModelType | undefined {
    return this.type(this.type(code)?.canonical ?? code);
  }

  /** The type may be dependent. */
  model(type: string, number: string): Model | undefined {
    return this.modelsByKey.get(modelKey({ type: this.type(type)?.canonical ?? type, number }));
  }

  /** The place of an inflection in its type's display order, if the type has it. */
  rank(code: string, inflection: string): number | undefined {
    const type = this.canonical(code);
    return type && this.ranks.get(type)?.get(inflection);
  }

  /** What a restriction forbids, if the type knows the letter. */
  forbiddenBy(code: string, restriction: string): ModelType['constraints'] | undefined {
    const type = this.canonical(code);
    return type && this.constraints.get(type)?.get(restriction);
  }
}
