import { sortByCodePoint } from '#core';
import type { ModelType } from '../models/model.js';
import { holdsTables, partOfSpeech, tagSet } from './tags.js';

export interface Cell {
  type: string;
  inflection: string;
}

/** A variety's model types for parts of speech, growing by the tag sets that a file brings. */
export class PartTypes {
  private readonly types: Map<string, ModelType>;
  private readonly taken: Set<string>;
  private readonly cells = new Map<string, Cell>();
  private readonly spellings = new Map<string, Cell>();
  private readonly added = new Map<string, string[]>();

  constructor(existing: ModelType[]) {
    this.taken = new Set(existing.map(({ code }) => code));
    this.types = new Map(existing.filter(holdsTables).map((type) => [type.code, type]));
    for (const { code, inflections } of this.types.values()) {
      for (const { key } of inflections) this.cells.set(`${code} ${tagSet(key)}`, { type: code, inflection: key });
    }
  }

  has(code: string): boolean {
    return this.types.has(code);
  }

  /** A tag set keeps the spelling in which it was first met. */
  cellFor(tags: string): Cell {
    const known = this.spellings.get(tags);
    if (known) return known;
    const type = this.typeFor(partOfSpeech(tags));
    const identity = `${type} ${tagSet(tags)}`;
    let cell = this.cells.get(identity);
    if (!cell) {
      this.cells.set(identity, (cell = { type, inflection: tags }));
      this.added.get(type)?.push(tags);
    }
    this.spellings.set(tags, cell);
    return cell;
  }

  /** The types that are new, or have new inflections after their old ones. */
  get grown(): ModelType[] {
    return [...this.types.values()].flatMap((type) => {
      const added = sortByCodePoint(this.added.get(type.code) ?? []).map((key) => ({ key }));
      return added.length > 0 ? { ...type, inflections: [...type.inflections, ...added] } : [];
    });
  }

  private typeFor(part: string): string {
    let code = part;
    for (let number = 2; this.taken.has(code) && !this.types.has(code); number++) code = `${part}-${number}`;
    if (!this.types.has(code)) this.types.set(code, { code, inflections: [], constraints: [] });
    if (!this.added.has(code)) this.added.set(code, []);
    return code;
  }
}
