import { warning, type Problem, type VarietyUid } from '#core';
import { ENGLISH, equivalentsInDefinition, fitsExpression, withoutAsides } from '../equivalents.js';
import type { VarietyNames } from '../reader.js';
import { unreadable } from '../reading.js';
import type { Column } from './columns.js';

/** The expressions by which a concept is looked up. Unlike a description, its name always gives one. */
export function wordsOfName(name: string, variety: VarietyUid): string[] {
  const plain = equivalentsInDefinition(name).expressions;
  const words = plain.length > 0 ? plain : [withoutAsides(name) || name];
  // Concept lists often say `to eat` and `the sky`, to show the word class.
  const bare = variety === ENGLISH ? words.flatMap((word) => /^(?:to|the) (\S+)$/.exec(word)?.[1] ?? []) : [];
  return [...new Set([...words, ...bare])].filter(fitsExpression);
}

/** The language in which a dataset names its concepts or describes its senses. Few datasets state it. */
export class GlossLanguage {
  private isAssumed = false;

  constructor(
    private readonly names: VarietyNames,
    private variety: VarietyUid | undefined,
  ) {}

  of(column: Column | undefined): VarietyUid {
    return (this.variety ??= this.statedBy(column?.language));
  }

  warnings(): Problem[] {
    if (!this.isAssumed) return [];
    return [warning('glosses-assumed', 'The glosses were read as English. If they are not, use --varieties.')];
  }

  private statedBy(tag = 'und'): VarietyUid {
    this.isAssumed = tag === 'und';
    const variety = this.isAssumed ? ENGLISH : this.names.find(tag);
    if (variety) return variety;
    throw unreadable('unknown-variety', `${this.names.explain(tag)} Name the glosses' language with --varieties.`);
  }
}
