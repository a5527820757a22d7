import { didYouMean, quoted, type Problem } from '#core';
import type { Placed } from '../statements.js';
import { claimCode, keyed, misstated, readEach } from './notation.js';

/** The semantic features of a variety, and their hierarchy. */
export class Features {
  readonly codes = new Map<string, number>();
  private readonly names = new Map<string, string>();
  private readonly parents = new Map<string, string>();

  constructor(statements: readonly Placed[], problems: Problem[]) {
    const stated = new Map<string, string[]>();
    readEach(statements, 'feature', problems, (name, [code, ...clauses]) => {
      const { under = [], alias = [] } = keyed(clauses, 'under', 'alias');
      if (under.length > 1) misstated('A feature stands under one other at most.');
      claimCode(this.codes, name, code);
      for (const each of [name, ...alias]) {
        const other = this.named(each);
        if (other) misstated(`${quoted(each)} names ${other} already.`);
        this.names.set(each.toUpperCase(), name);
      }
      stated.set(name, under);
    });
    readEach(statements, 'feature', problems, (name) => {
      for (const general of stated.get(name) ?? []) {
        const parent =
          this.named(general) ??
          misstated(`${quoted(general)} is no feature.${didYouMean(general, this.codes.keys())}`);
        if (this.isA(parent, name)) misstated(`It cannot stand under ${parent}, which would then stand under itself.`);
        this.parents.set(name, parent);
      }
    });
  }

  named(name: string): string | undefined {
    return this.names.get(name) ?? this.names.get(name.toUpperCase());
  }

  isA(feature: string, general: string): boolean {
    const goal = this.named(general) ?? general;
    for (let at: string | undefined = this.named(feature) ?? feature; at; at = this.parents.get(at)) {
      if (at === goal) return true;
    }
    return false;
  }
}
