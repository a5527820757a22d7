import type { Token } from '#core';
import type { Attributes } from './attributes.js';
import type { Diagnosis } from './names.js';
import type { OdlClass } from './script.js';
import type { Declarations } from './syntax.js';

/** Gives each class all that it inherits. Its own body counts first, and then its parents from the left. */
export function resolveClasses(written: Declarations['classes'], attributes: Attributes, diagnosis: Diagnosis) {
  const declared = new Map(diagnosis.distinct(written, ({ name }) => name, 'class').map((one) => [one.name.text, one]));
  const resolved = new Map<string, OdlClass>();
  const descent: string[] = [];

  function parentNamed(token: Token): OdlClass[] {
    const declaration = declared.get(diagnosis.require(token, 'class', [...declared.keys()]) ?? '');
    if (!declaration) return [];
    const name = declaration.name.text;
    if (!descent.includes(name)) return [resolve(declaration)];
    const circle = [...descent.slice(descent.indexOf(name)), name].join(' → ');
    diagnosis.error('odl-cycle', `A class cannot inherit from itself: ${circle}. Remove one of these parents.`, token);
    return [];
  }

  function resolve({ name, parents: parentNames, body }: Declarations['classes'][number]): OdlClass {
    const known = resolved.get(name.text);
    if (known) return known;
    descent.push(name.text);
    const parents = parentNames.flatMap(parentNamed);
    descent.pop();

    const own = attributes.choices(body);
    const allows = attributes.all.flatMap(({ name: attribute }) => {
      const [first, ...others] = parents.flatMap((parent) =>
        parent.allows
          .filter((each) => each.attribute === attribute)
          .map(({ values }) => ({ from: parent.name, values })),
      );
      const assigned = own.get(attribute);
      const wider = first && assigned?.values.filter((value) => !first.values.includes(value));
      if (first && assigned && wider?.length) {
        const message = `${name.text} allows ${attribute} = ${wider.join(' | ')}, which ${first.from} does not.`;
        diagnosis.warn('odl-widening', `${message} Allow it in ${first.from} too, or remove it here.`, assigned.at);
      }
      const rival = others.find(({ values }) => values.join() !== first?.values.join());
      if (first && rival && !assigned) {
        const message = `${first.from} and ${rival.from} differ on ${attribute}, and ${first.from} counts as it comes first.`;
        diagnosis.warn('odl-conflict', `${message} Assign ${attribute} in ${name.text} to settle it.`, name);
      }
      const values = (assigned ?? first)?.values;
      return values ? [{ attribute, values }] : [];
    });
    const made = { name: name.text, parents: parents.map((parent) => parent.name), allows };
    resolved.set(name.text, made);
    return made;
  }

  return [...declared.values()].map(resolve);
}
