import { counted, MAX_LENGTHS, tidy, type Denotation, type VarietyText } from '#core';
import { equivalentsInTranslation } from '../equivalents.js';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import { attribute, children, textOf, type XmlElement } from '../xml/index.js';
import type { Dictionary } from './dictionary.js';
import { described, featuresIn, REMARKS, typeOf, type Features } from './features.js';

const SPELLINGS = ['orth', 'quote', 'q', 'tr'];

/** A spelling with all that is said of it, before its language is settled. */
interface Word extends Omit<Denotation, 'variety'> {
  tag: string | undefined;
  line: number;
}

export function isTranslation(element: XmlElement): boolean {
  if (element.name === 'cit') return /^(trans|translation|translationEquivalent)$/i.test(typeOf(element));
  return element.name === 'trans' || element.name === 'tr';
}

/** An inflected form is not a word of its own. */
export function isLemma(element: XmlElement): boolean {
  return element.name === 'form' && !/^(infl|paradigm|plur|pl$)/i.test(typeOf(element));
}

export function tagOf(element: XmlElement): string | undefined {
  return attribute(element, 'xml:lang') ?? attribute(element, 'lang');
}

export function headwordsIn(form: XmlElement, tag: string | undefined, dictionary: Dictionary): Denotation[] {
  return wordsIn(form, tag, dictionary).flatMap(({ tag, line, ...word }) => {
    const variety = dictionary.languages.of(tag, 'source', line);
    if (word.text.length <= MAX_LENGTHS.expression) return variety ? [{ variety, ...word }] : [];
    dictionary.omissions.add('over-long <orth>', line);
    return [];
  });
}

export function translationsIn(citation: XmlElement, tag: string | undefined, dictionary: Dictionary) {
  const denotations: Denotation[] = [];
  const definitions: VarietyText[] = [];
  for (const { tag: own, line, ...word } of wordsIn(citation, tag, dictionary)) {
    const variety = dictionary.languages.of(own, 'target', line);
    if (!variety) continue;
    const { expressions, explains } = dictionary.literal
      ? { expressions: [word.text], explains: false }
      : equivalentsInTranslation(word.text);
    for (const text of expressions) denotations.push({ variety, ...word, text });
    if (explains) definitions.push({ variety, text: word.text });
    if (expressions.length === 0 && (word.metadata ?? word.wordClasses)) {
      dictionary.omissions.add('grammar or note of an explanatory translation', line);
    }
  }
  return { denotations, definitions };
}

/** Whatever else is inside a `form` or a translation describes the spellings there, and no others. */
function wordsIn(element: XmlElement, outerTag: string | undefined, dictionary: Dictionary): Word[] {
  const { omissions } = dictionary;
  const tag = tagOf(element) ?? outerTag;
  if (SPELLINGS.includes(element.name)) {
    const text = tidy(textOf(element, REMARKS));
    if (text === '') omissions.add(`empty <${element.name}>`, element.line);
    const word: Word = { text, tag, line: element.line };
    return text === '' ? [] : [described(word, featuresIn(children(element, ...REMARKS), omissions))];
  }
  const holdsWords = (each: XmlElement) => SPELLINGS.includes(each.name) || isLemma(each) || isTranslation(each);
  const remarks = children(element).filter((each) => !holdsWords(each));
  const features = featuresIn(remarks, omissions);
  const words = children(element)
    .filter(holdsWords)
    .flatMap((each) => wordsIn(each, tag, dictionary));
  if (words.length === 0) omissions.add(`<${element.name}> without a word`, element.line);
  checkSize(words.length * (features.metadata?.length ?? 0), element);
  return words.map((word) => described(word, word.wordClasses ? { metadata: withoutClass(features) } : features));
}

function withoutClass({ metadata }: Features): Features['metadata'] {
  return metadata?.filter(({ variable }) => variable !== 'pos');
}

export function checkSize(assertions: number, { line }: XmlElement): void {
  if (assertions <= LIMITS.entryAssertions) return;
  throw unreadable(
    'entry-too-large',
    `This entry makes more than ${counted(LIMITS.entryAssertions, 'assertion')}. Divide it.`,
    line,
  );
}
