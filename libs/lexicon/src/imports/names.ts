import type { VarietyNames } from '#formats';
import { languageOf, type VarietiesInUse } from '#registry';

/** The store's names for varieties, and those that the file itself has declared so far. */
export function namesIn(inUse: VarietiesInUse): VarietyNames {
  const { names } = inUse.catalogue;
  return {
    find: (name) => names.find(name) ?? (inUse.admits(name) ? name : undefined),
    explain: (name) => names.explain(name),
    suggest: (name) => names.suggest(name),
    declare: (variety) =>
      'uid' in variety ? inUse.declare(variety) : inUse.declareDoculect(languageOf(variety.languageOf), variety.label),
  };
}
