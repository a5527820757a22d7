import { MAX_LENGTHS, tidy, type Denotation, type VarietyText, type VarietyUid } from '#core';
import { equivalentsInList } from '../equivalents.js';
import { children, inherited, textOf, type XmlElement } from '../xml/index.js';
import type { Dictionary, Scope } from './dictionary.js';
import { REMARKS } from './features.js';
import { tagOf } from './words.js';

interface Found {
  denotations: Denotation[];
  definitions: VarietyText[];
}

/** A definition, or the translations that some dictionaries list in its place. */
export function definitionsIn(element: XmlElement, scope: Scope, dictionary: Dictionary): Found {
  const [headword] = scope.headwords;
  if (element.name === 'sense') {
    const glosses = children(element).flatMap((def) =>
      prose(def, scope, dictionary, MAX_LENGTHS.definition, headword?.variety),
    );
    return { denotations: [], definitions: glosses };
  }
  const definitions = prose(element, scope, dictionary, MAX_LENGTHS.definition);
  const [definition] = definitions;
  const mayBeList = element.name === 'def' && !scope.translated && !dictionary.literal;
  if (!definition || !mayBeList || definition.variety === headword?.variety) return { denotations: [], definitions };

  const { expressions, explains } = equivalentsInList(definition.text);
  if (expressions.length > 0) dictionary.dividedDefinitions++;
  return {
    denotations: expressions.map((text) => ({ variety: definition.variety, text })),
    definitions: explains ? definitions : [],
  };
}

/** The text of a definition or label, if it has one. Without a tag it is in `usual`, else in the target language. */
export function prose(
  element: XmlElement,
  scope: Scope,
  dictionary: Dictionary,
  maxLength: number,
  usual?: VarietyUid,
): VarietyText[] {
  const { languages } = dictionary;
  const text = tidy(element.content.map((node) => (typeof node === 'string' ? node : inline(node))).join(''));
  if (text === '' || !fits(text, maxLength, element, dictionary)) return [];
  const tag = tagOf(element) ?? scope.tag;
  // The tag of the whole document is its language of description, and is trusted only for want of anything else.
  const documentTag = languages.has('target') ? undefined : inherited(element, 'xml:lang');
  const variety = (tag === undefined ? usual : undefined) ?? languages.of(tag ?? documentTag, 'target', element.line);
  return variety ? [{ variety, text }] : [];
}

function inline(element: XmlElement): string {
  const text = textOf(element);
  if (!REMARKS.includes(element.name) || element.name === 'xr' || !/\S/.test(text)) return text;
  return /^\s*\(/.test(text) ? text : `(${text.trim()})`;
}

export function fits(text: string, maxLength: number, { name, line }: XmlElement, { omissions }: Dictionary): boolean {
  if (text.length > maxLength) omissions.add(`over-long text in <${name}>`, line);
  return text.length <= maxLength;
}
