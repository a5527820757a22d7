const UPPER_BOUNDS = ['maximum', 'maxLength', 'maxItems', 'maxProperties'];
const LOWER_BOUNDS = ['minimum', 'minLength', 'minItems', 'minProperties'];
const CONDITIONS = ['pattern', 'format', 'multipleOf', 'exclusiveMinimum', 'exclusiveMaximum', 'uniqueItems'];

const show = JSON.stringify;

/** A schema as a list of plain ones, of which a value fits any. */
export function choicesOf(schema, document) {
  const { $ref, allOf, anyOf, oneOf, nullable, ...plain } = schema;
  if (allOf?.length > 1) throw new Error('An intersection of schemas cannot be compared. Make it one object.');
  const target = $ref
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], document);
  const parts = target ? [target] : (allOf ?? anyOf ?? oneOf);
  const choices = parts?.flatMap((part) => choicesOf(part, document)) ?? [plain];
  return nullable ? [...choices, { type: 'null' }] : choices;
}

/**
 * Compares JSON schemas of two documents. `input` must still take all that it took, and `output` must still give all
 * that it gave, in no new shape.
 */
export function schemaComparer(promisedDocument, presentDocument, direction) {
  const isInput = direction === 'input';
  const underWay = [];

  function compare(promised, present, place) {
    if (underWay.some(([one, other]) => one === promised && other === present)) return [];
    underWay.push([promised, present]);
    const breaks = compareChoices(choicesOf(promised, promisedDocument), choicesOf(present, presentDocument), place);
    underWay.pop();
    return [...new Set(breaks)];
  }

  function compareChoices(promised, present, place) {
    const names = (choices) => [...new Set(choices.map(({ type = 'anything' }) => type))].join(' or ');
    const changed = [`${place} was ${names(promised)}, and is now ${names(present)}`];
    const nearest = (pairs) =>
      pairs
        .filter(([before, now]) => (isInput ? takes(now, before) : takes(before, now)))
        .map(([before, now]) => comparePlain(before, now, place))
        .sort((one, other) => one.length - other.length)[0] ?? changed;
    const kept = promised.filter(({ type }) => isInput || type !== 'null');
    return [
      ...kept.flatMap((before) => nearest(present.map((now) => [before, now]))),
      ...(isInput ? [] : present).flatMap((now) => nearest(promised.map((before) => [before, now]))),
    ];
  }

  function comparePlain(before, now, place) {
    if ((isInput ? now : before).type === undefined) return [];
    return [
      ...lostValues(before, now, place),
      ...(isInput ? narrowings(before, now, place) : []),
      ...compareFields(before, now, place),
      ...compareItems(before, now, place),
    ];
  }

  function compareFields(before, now, place) {
    if (before.type !== 'object') return [];
    const [required, requiredNow] = [before.required ?? [], now.required ?? []];
    const breaks = Object.entries(before.properties ?? {}).flatMap(([name, field]) => {
      if (!now.properties?.[name]) return `${place}.${name} is gone`;
      const lapsed = !isInput && required.includes(name) && !requiredNow.includes(name);
      return lapsed
        ? `${place}.${name} is no longer always there`
        : compare(field, now.properties[name], `${place}.${name}`);
    });
    const demanded = isInput ? requiredNow.filter((name) => !required.includes(name)) : [];
    breaks.push(...demanded.map((name) => `${place}.${name} is newly required`));

    const [others, othersNow] = [before, now].map(({ additionalProperties: rest = true }) =>
      rest === true ? {} : rest,
    );
    if (others && othersNow) breaks.push(...compare(others, othersNow, `${place}.*`));
    else if (others && (isInput || before.additionalProperties)) breaks.push(`${place}.* is gone`);
    return breaks;
  }

  function compareItems(before, now, place) {
    if (before.type !== 'array') return [];
    const itemAt = ({ prefixItems, items = {} }, index) => prefixItems?.[index] ?? items;
    if (!before.prefixItems) return compare(before.items ?? {}, now.items ?? {}, `${place}[]`);
    return before.prefixItems.flatMap((item, index) =>
      itemAt(now, index) ? compare(item, itemAt(now, index), `${place}[${index}]`) : `${place}[${index}] is gone`,
    );
  }

  function lostValues(before, now, place) {
    if (!now.enum) return [];
    if (!before.enum) return isInput ? [`${place} now takes only ${now.enum.map((value) => show(value))}`] : [];
    const lost = before.enum.filter((value) => !now.enum.includes(value));
    return lost.map((value) => `${place} has lost the value ${show(value)}`);
  }

  return compare;
}

function takes(wide, narrow) {
  return wide.type === undefined || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer');
}

function narrowings(before, now, place) {
  return [
    ...UPPER_BOUNDS.filter((key) => now[key] < (before[key] ?? Infinity)),
    ...LOWER_BOUNDS.filter((key) => now[key] > (before[key] ?? (key === 'minimum' ? -Infinity : 0))),
    ...CONDITIONS.filter((key) => now[key] !== undefined && now[key] !== before[key]),
    ...('default' in before && show(before.default) !== show(now.default) ? ['default'] : []),
  ].map((key) => `${place} has the ${key} ${show(now[key]) ?? 'none'}, which was ${show(before[key]) ?? 'none'}`);
}
