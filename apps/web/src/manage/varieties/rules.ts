import type { Schemas } from '../../api/client';
import { readSet, writeSet } from './characters';

type Variety = Schemas['Variety'];
export type VarietyValues = ReturnType<typeof valuesOf>;

const exemplarsOf = (variety: Variety, category: 'pri' | 'aux') =>
  variety.exemplarCharacters.filter((range) => range.category === category);

/** A variety's record with its characters written out. */
export function valuesOf(variety: Variety) {
  const { label, permitsSynonymy, permitsAmbiguity, revision } = variety;
  return {
    label,
    permitsSynonymy,
    permitsAmbiguity,
    revision,
    approvedCharacters: writeSet(variety.approvedCharacters),
    exemplarCharacters: writeSet(exemplarsOf(variety, 'pri')),
    auxiliaryCharacters: writeSet(exemplarsOf(variety, 'aux')),
    exemplarLocale: '',
    message: '',
  };
}

/** Exemplars that were not edited are sent as they were, and so keep the locale that they came from. */
export function changesOf(variety: Variety, edits: Partial<VarietyValues>) {
  const { label, permitsSynonymy, permitsAmbiguity, approvedCharacters, exemplarCharacters, auxiliaryCharacters } =
    edits;
  const exemplars = (set: string | undefined, category: 'pri' | 'aux') =>
    set === undefined
      ? exemplarsOf(variety, category)
      : readSet(set).map((range) => ({ ...range, category, locale: null }));
  return {
    label,
    permitsSynonymy,
    permitsAmbiguity,
    approvedCharacters: approvedCharacters === undefined ? undefined : readSet(approvedCharacters),
    exemplarCharacters: [...exemplars(exemplarCharacters, 'pri'), ...exemplars(auxiliaryCharacters, 'aux')],
    exemplarLocale: edits.exemplarLocale?.trim() || undefined,
  };
}

/** The names of the rules that can refuse a change. */
export function restrictionsOf({ permitsSynonymy, permitsAmbiguity, approvedCharacters }: Variety): string[] {
  return [
    ...(permitsSynonymy ? [] : ['no synonymy']),
    ...(permitsAmbiguity ? [] : ['no ambiguity']),
    ...(approvedCharacters.length > 0 ? ['approved characters'] : []),
  ];
}
