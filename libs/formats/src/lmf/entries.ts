import {
  MAX_LENGTHS,
  problem,
  tidy,
  type Denotation,
  type Metadatum,
  type Problem,
  type VarietyText,
  type WordClass,
} from '#core';
import { ENGLISH } from '../equivalents.js';
import { LIMITS } from '../limits.js';
import type { Omissions } from '../omissions.js';
import type { Entry } from '../reader.js';
import { unreadable } from '../reading.js';
import { classify } from '../word-classes.js';
import { attribute, child, children, textOf, type XmlElement } from '../xml/index.js';
import type { Concept } from './concepts.js';
import type { Languages } from './languages.js';

export interface Wordnet {
  concepts: Map<string, Concept>;
  languages: Languages;
  omissions: Omissions;
}

const WORD_CLASSES = new Map<string, WordClass>([
  ['n', 'noun'],
  ['v', 'verb'],
  ['a', 'adjv'],
  ['s', 'adjv'],
  ['r', 'advb'],
  ['c', 'conj'],
  ['p', 'prep'],
  ['t', 'misc'],
  ['x', 'misc'],
  ['z', 'misc'],
]);
const VARIABLES = new Map([
  ['Form', 'form'],
  ['Pronunciation', 'pronunciation'],
  ['Tag', 'tag'],
  ['Example', 'example'],
  ['Count', 'count'],
]);
/** Princeton's lexicographer files have English names in every wordnet. */
const LEXICOGRAPHER_FILE = /^(noun|verb|adj|adv)\.\w+$/;

/** Each sense of a word is a part of the meaning of its synset. */
export function sensesOf(entry: XmlElement, wordnet: Wordnet): (Entry | Problem)[] {
  const { omissions, concepts } = wordnet;
  const lemma = child(entry, 'Lemma');
  const senses = children(entry, 'Sense');
  if (child(lemma, 'feat')) {
    const message =
      'This is ISO 24613 LMF with <feat> elements, not WN-LMF. Convert it to WN-LMF, TEI or a spreadsheet.';
    throw unreadable('not-wn-lmf', message, entry.line);
  }
  const text = tidy((attribute(lemma, 'writtenForm') ?? '').replaceAll('_', ' '));
  if (text === '' || text.length > MAX_LENGTHS.expression || senses.length === 0) {
    omissions.add(whyLeftOut(entry, text), entry.line);
    return [];
  }
  const variety = wordnet.languages.of(entry);
  if (!variety) return [];

  const others = children(entry).filter(({ name }) => name !== 'Lemma' && name !== 'Sense');
  const shared = metadataIn([...children(lemma), ...others], omissions);
  if (shared.length * senses.length > LIMITS.entryAssertions) {
    throw unreadable('entry-too-large', 'This entry has too many forms for so many senses. Divide it.', entry.line);
  }
  const partOfSpeech = attribute(lemma, 'partOfSpeech') ?? 'u';
  return senses.map((sense) => {
    const { line } = sense;
    const synset = attribute(sense, 'synset');
    if (!synset) return problem('missing-synset', 'This sense names no synset. Give it a synset attribute.', { line });
    const concept = concepts.get(synset);
    if (concept) concept.hasWords = true;
    const identifier = concept?.identifier ?? synset;
    const labels = {
      sense: attribute(sense, 'id'),
      synset: identifier === synset ? undefined : synset,
      ili: concept?.ili,
      script: attribute(lemma, 'script'),
      adjposition: attribute(sense, 'adjposition'),
      lexicalized: attribute(sense, 'lexicalized'),
      confidence: attribute(sense, 'confidenceScore') ?? attribute(entry, 'confidenceScore'),
      note: attribute(sense, 'note') ?? attribute(entry, 'note'),
    };
    const own = Object.entries(labels).flatMap(([variable, value]) => (value ? [{ variable, value }] : []));
    const denotation: Denotation = {
      variety,
      text,
      metadata: [...own, ...shared, ...metadataIn(children(sense), omissions)],
    };
    if (partOfSpeech !== 'u') classify(denotation, partOfSpeech, WORD_CLASSES.get(partOfSpeech));
    return { line, key: identifier, identifier, denotations: [denotation] };
  });
}

function whyLeftOut({ name }: XmlElement, lemma: string): string {
  if (name === 'ExternalLexicalEntry') return '<ExternalLexicalEntry>, whose word is in another file';
  if (lemma === '') return '<LexicalEntry> without a lemma';
  return lemma.length > MAX_LENGTHS.expression ? 'over-long <Lemma>' : '<LexicalEntry> without a sense';
}

function metadataIn(elements: XmlElement[], omissions: Omissions): Metadatum[] {
  return elements.flatMap((element) => {
    const { name, line } = element;
    const variable = VARIABLES.get(name);
    const value = tidy(attribute(element, 'writtenForm') ?? textOf(element));
    if (variable === undefined || value.length > MAX_LENGTHS.value) {
      omissions.add(variable ? `over-long <${name}>` : `<${name}>`, line);
      return [];
    }
    for (const inner of children(element)) omissions.add(`<${inner.name}> of a <${name}>`, inner.line);
    return value === '' ? [] : [{ variable, value }];
  });
}

/** The part of a meaning that its synset states. */
export function synsetOf(synset: XmlElement, { concepts, languages, omissions }: Wordnet): (Entry | Problem)[] {
  const { line } = synset;
  const id = attribute(synset, 'id');
  if (!id) return [problem('missing-synset', 'This synset has no id. Give it the one that its senses name.', { line })];
  const variety = languages.of(synset);
  if (!variety) return [];

  const definitions = children(synset).flatMap((element): VarietyText[] => {
    const isDefinition = element.name === 'Definition' || element.name === 'ILIDefinition';
    const text = tidy(attribute(element, 'gloss') ?? textOf(element));
    if (!isDefinition || text.length > MAX_LENGTHS.definition) {
      omissions.add(isDefinition ? 'over-long <Definition>' : `<${element.name}> of a synset`, element.line);
      return [];
    }
    // The Interlingual Index is defined in English.
    const language = element.name === 'ILIDefinition' ? ENGLISH : languages.of(element);
    return language && text !== '' ? [{ variety: language, text }] : [];
  });
  if (synset.name === 'ExternalSynset' && definitions.length === 0) return [];

  const subject = attribute(synset, 'lexfile') ?? attribute(synset, 'dc:subject');
  const domains = subject ? [{ variety: LEXICOGRAPHER_FILE.test(subject) ? ENGLISH : variety, text: subject }] : [];
  const identifier = concepts.get(id)?.identifier ?? id;
  return [{ line, key: identifier, identifier, denotations: [], definitions, domains }];
}
