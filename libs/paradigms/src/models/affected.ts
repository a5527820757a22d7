import { isDeepStrictEqual } from 'node:util';
import type { Grammar } from '../engine/index.js';
import { modelKey } from './model.js';

/**
 * The labels, as lexemes write them (`VT 12`), whose paradigms may differ from one grammar to the other: through their
 * type, their model, or what declines their participles.
 */
export function affectedLabels(before: Grammar, after: Grammar): string[] {
  const changed = new Set<object | undefined>([
    ...before.types.filter((type) => !isDeepStrictEqual(type, after.type(type.code))),
    ...before.models.filter((model) => !isDeepStrictEqual(model, after.model(model.type, model.number))),
  ]);
  const typeChanged = (code: string) => changed.has(before.type(code)) || changed.has(before.canonical(code));

  return before.types.flatMap(({ code, canonical = code, participle }) =>
    before.models
      .filter((model) => {
        if (model.type !== canonical) return false;
        if (changed.has(model) || typeChanged(code)) return true;
        if (!participle || model.participleModel === undefined) return false;
        return typeChanged(participle.type) || changed.has(before.model(participle.type, model.participleModel));
      })
      .map(({ number }) => modelKey({ type: code, number })),
  );
}

/** SQL: the lexeme of this alias has one of an array of labels. */
export function hasLabel(alias: string, labels: string): string {
  return `exists (select from jsonb_array_elements(${alias}.content->'models') label
                  where (label->>'type') || ' ' || (label->>'number') = any(${labels}::text[]))`;
}
