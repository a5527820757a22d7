import { tidy } from '#core';
import { attribute, children, textOf, type XmlElement } from '../xml/index.js';
import type { Dictionary } from './dictionary.js';
import { isDomain, typeOf } from './features.js';
import { isLemma, isTranslation } from './words.js';

export const ENTRIES = ['entry', 'entryFree', 'superEntry', 're'];
const DIVISIONS = [...ENTRIES, 'hom', 'sense'];

type Role = 'division' | 'form' | 'translation' | 'definition' | 'domain' | 'identifier' | 'remark';

/** The children of an entry or sense, by what they do there. */
export type Parts = Partial<Record<Role, XmlElement[]>>;

export function partsOf(element: XmlElement, { omissions }: Dictionary): Parts {
  const parts: Parts = {};
  const inside = children(element).flatMap((each) => (each.name === 'dictScrap' ? children(each) : [each]));
  const translated = element.name === 'sense' && inside.some(isTranslation);
  for (const each of inside) (parts[translated && isGloss(each) ? 'definition' : roleOf(each)] ??= []).push(each);
  if (element.content.some((node) => typeof node === 'string' && /[\p{L}\p{N}]/u.test(node))) {
    omissions.add(`unmarked text in <${element.name}>`, element.line);
  }
  return parts;
}

function roleOf(element: XmlElement): Role {
  const note = element.name === 'note' ? typeOf(element) : undefined;
  if (DIVISIONS.includes(element.name)) return 'division';
  if (isLemma(element) || element.name === 'orth') return 'form';
  if (isTranslation(element)) return 'translation';
  if (element.name === 'def' || element.name === 'gloss' || note === 'def') return 'definition';
  if (isDomain(element)) return 'domain';
  return note === 'identifier' ? 'identifier' : 'remark';
}

/** FreeDict's dictionaries from Wiktionary explain a translated sense, in the headword's language, in senses inside it. */
function isGloss(element: XmlElement): boolean {
  const inside = children(element);
  const isBare = element.name === 'sense' && !attribute(element, 'xml:id');
  return isBare && inside.length > 0 && inside.every(({ name }) => name === 'def');
}

export function identifierOf(element: XmlElement, { identifier: [note] = [] }: Parts): string | undefined {
  return note ? tidy(textOf(note)) : (attribute(element, 'xml:id') ?? attribute(element, 'id'));
}
