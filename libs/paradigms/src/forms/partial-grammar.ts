import type { VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { Grammar } from '../engine/index.js';
import { MODEL, MODEL_TYPE, modelKey, type Model, type ModelType } from '../models/model.js';

/** A model as a lexeme names it: the type may be dependent. */
export type Label = Pick<Model, 'type' | 'number'>;

const TYPES = `select content from documents d where kind = '${MODEL_TYPE}' and owner = $2 and ${held('d')}`;
const MODELS = `
  select content from documents d where kind = '${MODEL}' and owner = $2 and key = any($3) and ${held('d')}`;

/** A variety's types, and the models that have been asked for. All its models are megabytes, and a lexeme needs few. */
export class PartialGrammar {
  private constructor(
    private readonly view: View,
    private readonly variety: VarietyUid,
    public known: Grammar,
  ) {}

  static async load(view: View, variety: VarietyUid): Promise<PartialGrammar> {
    const rows = await view.sql.rows<{ content: ModelType }>(TYPES, [view.revision, variety]);
    return new PartialGrammar(view, variety, new Grammar(rows.map(({ content }) => content)));
  }

  /** Reads these models, and those that decline their participles. */
  async including(labels: Label[]): Promise<Grammar> {
    await this.read(labels);
    await this.read(labels.flatMap((label) => this.participleOf(label) ?? []));
    return this.known;
  }

  participleOf({ type, number }: Label): Label | undefined {
    const [participle, model] = [this.known.type(type)?.participle, this.known.model(type, number)?.participleModel];
    return participle && model ? { type: participle.type, number: model } : undefined;
  }

  canonicalOf({ type, number }: Label): Label {
    return { type: this.known.type(type)?.canonical ?? type, number };
  }

  private async read(labels: Label[]): Promise<void> {
    const unknown = labels.filter(({ type, number }) => !this.known.model(type, number));
    if (unknown.length === 0) return;
    const keys = [...new Set(unknown.map((label) => modelKey(this.canonicalOf(label))))];
    const rows = await this.view.sql.rows<{ content: Model }>(MODELS, [this.view.revision, this.variety, keys]);
    this.known = this.known.with(
      [],
      rows.map(({ content }) => content),
    );
  }
}
