import { choicesOf } from '../language/bundles.js';
import { classNamed, isOfClass, labelOf, ruleAgainst, UNDEFINED } from '../language/index.js';
import type { Bundle, OdlClass, Script } from '../language/index.js';

export interface Step {
  /** The number of the class, and then of the value chosen for each attribute. */
  path: number[];
  /** Missing where a label covers what lies here, or an earlier class has listed it. */
  bundle?: Bundle;
}

/**
 * Walks through the bundles of some classes, from just after a path. There may be more than anyone will read, so it
 * passes over all that one label covers in a single step, and tells of every step so that its caller can stop.
 */
export function* uncovered(script: Script, classes: OdlClass[], after: number[] = []): Generator<Step> {
  for (const [number, own] of classes.entries()) {
    const earlier = classes.slice(0, number);
    if (number < (after[0] ?? 0) || earlier.some((other) => includes(other, own))) continue;
    const choices = choicesOf(script, own);
    const labels = script.labels.filter((label) => includes(classNamed(script, label.class), own));

    const walk = function* (path: number[], chosen: Bundle, resuming: boolean): Generator<Step> {
      const choice = choices[path.length - 1];
      const isCovered = labels.some(({ values }) => Object.keys(values).every((name) => chosen[name] === values[name]));
      if (isCovered || !choice) {
        if (resuming) return;
        const bundle = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== UNDEFINED));
        const isKnown =
          isCovered || labelOf(script, bundle) || earlier.some((other) => isOfClass(script, other, bundle));
        yield isKnown ? { path } : { path, bundle };
        return;
      }
      const values = ruleAgainst(script, chosen, choice.attribute) ? [UNDEFINED] : choice.values;
      const first = resuming ? (after[path.length] ?? 0) : 0;
      for (const [index, value] of values.entries()) {
        if (index < first) continue;
        yield* walk([...path, index], { ...chosen, [choice.attribute]: value }, resuming && index === first);
      }
    };
    yield* walk([number], {}, number === after[0]);
  }
}

/** Whether one class has the attributes of another, and allows all that it does. */
function includes(wide: OdlClass, narrow: OdlClass): boolean {
  const allowed = (name: string) => wide.allows.find(({ attribute }) => attribute === name)?.values ?? [];
  return (
    wide.allows.length === narrow.allows.length &&
    narrow.allows.every(({ attribute, values }) => values.every((value) => allowed(attribute).includes(value)))
  );
}
