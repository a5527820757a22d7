import type { Metadatum } from '#core';
import { attribute, children, type XmlElement } from '../xml/index.js';
import { OWN } from './extensions.js';
import { formsOf, type Context } from './forms.js';

/** These have a place of their own in a meaning. */
const PLACED = new Set(['lexical-unit', 'citation', 'sense', 'subsense', 'gloss', 'definition', 'reversal']);

export function isDomain(trait: XmlElement): boolean {
  return /^(semantic[-_ ]?domain|domain-type$)/i.test(attribute(trait, 'name') ?? '');
}

/** The rest of what an entry or a sense says. */
export function metadataOf(parent: XmlElement, context: Context): Metadatum[] {
  return children(parent).flatMap((element) => (PLACED.has(element.name) ? [] : describe(element, context)));
}

function describe(element: XmlElement, context: Context): Metadatum[] {
  const { name, line } = element;
  const type = attribute(element, 'type');
  const typed = type ? `${name}:${type}` : name;
  const texts = (of = element): string[] => formsOf(of, context).map(({ text }) => text);
  const each = (variable: string, values: (string | undefined)[]): Metadatum[] =>
    values.flatMap((value) => (value ? { variable, value } : []));
  /** Metadata are a set, so what belongs together must be one value. */
  const joined = (parts: (string | undefined)[], ...read: string[]): Metadatum[] => {
    leaveOutAllBut('form', ...read);
    return each(name, [parts.filter(Boolean).join(' — ')]);
  };
  const leaveOutAllBut = (...read: string[]): void => {
    for (const inner of children(element)) {
      if (!read.includes(inner.name)) context.omissions.add(`<${inner.name}> in <${name}>`, inner.line);
    }
  };

  switch (name) {
    case 'grammatical-info':
      return metadataOf(element, context);
    case 'trait': {
      const variable = attribute(element, 'name') ?? name;
      const isPlaced = isDomain(element) || variable === OWN.meaning || variable === OWN.identifier;
      return isPlaced ? [] : each(variable, [attribute(element, 'value')]);
    }
    case 'field':
      leaveOutAllBut('form');
      return each(type ?? attribute(element, 'name') ?? name, texts());
    case 'note':
    case 'variant':
    case 'pronunciation':
      leaveOutAllBut('form');
      return each(typed, [...texts(), attribute(element, 'ref')]);
    case 'relation':
      leaveOutAllBut();
      return each(typed, [attribute(element, 'ref')]);
    case 'illustration':
      leaveOutAllBut();
      return each('picture', [attribute(element, 'href')]);
    case 'example':
      return joined([...texts(), ...children(element, 'translation').flatMap((inner) => texts(inner))], 'translation');
    case 'etymology': {
      const glosses = formsOf(element, context, 'gloss').map(({ text }) => text);
      return joined([attribute(element, 'source'), ...texts(), ...glosses], 'gloss');
    }
    default:
      context.omissions.add(`<${name}>`, line);
      return [];
  }
}
