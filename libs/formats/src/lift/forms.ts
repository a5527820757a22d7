import { tidy } from '#core';
import type { Omissions } from '../omissions.js';
import { attribute, child, children, textOf, type XmlElement } from '../xml/index.js';
import type { WritingSystems } from './writing-systems.js';

/** What reading an entry needs to know of its file. */
export interface Context {
  systems: WritingSystems;
  omissions: Omissions;
}

/** A text in one writing system. */
export interface Form {
  tag: string;
  text: string;
  isPhonetic: boolean;
  element: XmlElement;
}

export function textOfForm(form: XmlElement | undefined): string {
  return tidy(textOf(child(form, 'text') ?? form, ['annotation', 'trait']));
}

/** The `<form>` or `<gloss>` children that hold text, and not the name of a recording. */
export function formsOf(parent: XmlElement | undefined, { systems, omissions }: Context, name = 'form'): Form[] {
  return children(parent, name).flatMap((element) => {
    const [tag, text] = [attribute(element, 'lang'), textOfForm(element)];
    if (!text) return [];
    const kind = tag && systems.kindOf(tag);
    if (tag && kind !== 'ignore') return { tag, text, isPhonetic: kind === 'pronunciation', element };
    omissions.add(tag ? `text in the writing system ${tag}` : `<${name}> without lang`, element.line);
    return [];
  });
}

/** The values of the traits or annotations that have this name. */
export function valuesOf(parent: XmlElement | undefined, element: 'trait' | 'annotation', name: string): string[] {
  return children(parent, element).flatMap((each) =>
    attribute(each, 'name') === name ? (attribute(each, 'value') ?? []) : [],
  );
}
