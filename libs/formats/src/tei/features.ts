import { MAX_LENGTHS, tidy, type Denotation } from '#core';
import type { Omissions } from '../omissions.js';
import { classify, wordClassOf } from '../word-classes.js';
import { attribute, children, descendants, textOf, type XmlElement } from '../xml/index.js';

/** The elements of a `gramGrp`, and the variables of the metadata that they become. */
export const GRAMMAR = new Map([
  ['gen', 'gender'],
  ['number', 'number'],
  ['case', 'case'],
  ['per', 'person'],
  ['tns', 'tense'],
  ['mood', 'mood'],
  ['iType', 'inflection class'],
  ['subc', 'subcategory'],
  ['colloc', 'collocate'],
]);

const VARIABLES = new Map([
  ...GRAMMAR,
  ['pron', 'pronunciation'],
  ['hyph', 'hyphenation'],
  ['syll', 'syllabification'],
  ['stress', 'stress'],
  ['etym', 'etymology'],
  ['lbl', 'label'],
  ['usg', 'usage'],
  ['note', 'note'],
  ['def', 'definition'],
  ['gloss', 'definition'],
  ['eg', 'example'],
]);

/** Markup that may stand inside a word's text without being a part of it. */
export const REMARKS = ['note', 'usg', 'gramGrp', 'gram', 'pos', 'lbl', 'xr', ...GRAMMAR.keys()];

/** What is said of a word. */
export type Features = Pick<Denotation, 'wordClasses' | 'metadata'>;

export function typeOf(element: XmlElement): string {
  return attribute(element, 'type') ?? '';
}

export function isDomain(element: XmlElement): boolean {
  return ['usg', 'note'].includes(element.name) && ['dom', 'domain'].includes(typeOf(element));
}

/** Turns grammar, labels, notes and examples into word classes and metadata, and counts anything else as left out. */
export function featuresIn(elements: XmlElement[], omissions: Omissions): Features {
  const word: Denotation = { variety: '', text: '' };
  for (const element of elements.flatMap(ungrouped)) {
    const { name, line } = element;
    const variable = variableOf(element);
    const value = valueOf(element);
    if (variable === undefined) omissions.add(name === 'note' ? "editor's <note>" : `<${name}>`, line);
    else if (value.length > MAX_LENGTHS.value || variable.length > MAX_LENGTHS.variable)
      omissions.add(`over-long <${name}>`, line);
    else if (variable === 'pos' && name !== 'note') classifyAs(word, value, attribute(element, 'norm'));
    else if (value !== '') (word.metadata ??= []).push({ variable, value });
  }
  return { wordClasses: word.wordClasses, metadata: word.metadata };
}

function ungrouped(element: XmlElement): XmlElement[] {
  const members = element.name === 'gramGrp' ? children(element) : [];
  return members.length > 0 ? members.flatMap(ungrouped) : [element];
}

/** An export has the class in `norm`, and the source's own label among the metadata. */
function classifyAs(word: Denotation, label: string, norm: string | undefined): void {
  const wordClass = norm === undefined ? undefined : wordClassOf(norm);
  classify(word, wordClass && wordClass === norm ? norm : label, wordClass);
}

function variableOf(element: XmlElement): string | undefined {
  const { name } = element;
  const type = typeOf(element);
  if (isDomain(element)) return 'domain';
  if (name === 'pos') return 'pos';
  if (name === 'gram' || name === 'gramGrp') return GRAMMAR.get(type) ?? (type || 'grammar');
  if (name === 'cit') return type || 'example';
  if (name === 'form') return type ? `form (${type})` : 'form';
  if (name === 'note' && type === 'metadata') return attribute(element, 'n') ?? 'note';
  if (name === 'note' && type === 'editor') return undefined;
  const variable = VARIABLES.get(name);
  return variable && type && ['usg', 'note'].includes(name) ? `${variable} (${type})` : variable;
}

function valueOf(element: XmlElement): string {
  const texts = (...names: string[]) => descendants(element, ...names).map((each) => tidy(textOf(each)));
  const parts = ['cit', 'eg', 'form'].includes(element.name) ? texts('quote', 'q', 'tr', 'orth').filter(Boolean) : [];
  if (parts.length > 0) return parts.join(element.name === 'form' ? ', ' : ' — ');
  return tidy(textOf(element)) || (attribute(element, 'value') ?? attribute(element, 'norm') ?? '');
}

/** The word with what is said further in. A part of speech there replaces the one that it had. */
export function described<Word extends Features>(word: Word, { wordClasses, metadata = [] }: Features): Word {
  const kept = (word.metadata ?? []).filter(({ variable }) => !wordClasses || variable !== 'pos');
  const result = { ...word };
  if (wordClasses) result.wordClasses = wordClasses;
  if (word.metadata ?? metadata.length > 0) result.metadata = [...kept, ...metadata];
  return result;
}
