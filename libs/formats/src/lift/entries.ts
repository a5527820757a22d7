import type { Denotation, MeaningContent, Metadatum, VarietyText } from '#core';
import { compact } from '../compact.js';
import { sortGlosses } from '../glossing.js';
import { LIMITS } from '../limits.js';
import type { Entry } from '../reader.js';
import { unreadable } from '../reading.js';
import { classify, wordClassOf } from '../word-classes.js';
import { attribute, child, children, textOf, type XmlElement } from '../xml/index.js';
import { OWN, partOfSpeechOf } from './extensions.js';
import { formsOf, valuesOf, type Context, type Form } from './forms.js';
import { isDomain, metadataOf } from './metadata.js';

interface Sense {
  /** Nothing for an entry that has no sense. */
  element?: XmlElement;
  /** Such as `2.1`. */
  number: string;
  partOfSpeech?: string;
}

/** One meaning for each sense and subsense. */
export function entriesOf(entry: XmlElement, context: Context): Entry[] {
  const { omissions } = context;
  if (attribute(entry, 'dateDeleted')) {
    omissions.add('deleted entry', entry.line);
    return [];
  }
  const headwords = headwordsOf(entry, context);
  const senses = sensesOf(entry);
  const entryName = attribute(entry, 'guid') ?? attribute(entry, 'id');
  let size = 0;

  return (senses.length > 0 ? senses : [{ number: '1' }]).flatMap(({ element, number, partOfSpeech }: Sense) => {
    const { line } = element ?? entry;
    const [key] = valuesOf(element, 'trait', OWN.meaning);
    const { metadata, ...content } = key ? exactContent(element, context) : glossedContent(element, headwords, context);
    const described = headwords.map((headword) => {
      const denotation = structuredClone(headword);
      if (partOfSpeech && partOfSpeech !== partOfSpeechOf(headword)) classify(denotation, partOfSpeech);
      denotation.metadata = [...(denotation.metadata ?? []), ...metadata];
      return denotation;
    });
    const meaning = { ...content, denotations: [...described, ...content.denotations] };
    // Each sense repeats the fields of its entry, so an entry can grow far beyond its size in the file.
    if ((size += JSON.stringify(meaning).length) > LIMITS.entryCharacters) {
      throw unreadable('entry-too-large', 'This entry is too large to read. Divide its senses.', entry.line);
    }
    if (meaning.denotations.length === 0 && !key) {
      omissions.add('sense without a headword or gloss', line);
      return [];
    }
    const identifier = key
      ? valuesOf(element, 'trait', OWN.identifier)[0]
      : (attribute(element, 'id') ?? (entryName && `${entryName}#${number}`));
    return { line, ...(key && { key }), ...compact({ identifier, ...meaning }, line, omissions) };
  });
}

function sensesOf(parent: XmlElement, above?: Sense): Sense[] {
  return children(parent, 'sense', 'subsense').flatMap((element, index) => {
    const number = `${above ? `${above.number}.` : ''}${index + 1}`;
    const partOfSpeech = attribute(child(element, 'grammatical-info'), 'value') ?? above?.partOfSpeech;
    const sense = { element, number, partOfSpeech };
    return [sense, ...sensesOf(element, sense)];
  });
}

/** In each writing system the citation form, else the lexical unit. */
function headwordsOf(entry: XmlElement, context: Context): Denotation[] {
  const citations = formsOf(child(entry, 'citation'), context);
  const units = formsOf(child(entry, 'lexical-unit'), context);
  const cited = new Set(citations.map(({ tag }) => tag));
  const lexemes = new Map(units.map(({ tag, text }) => [tag, text]));
  const forms = [...citations, ...units.filter(({ tag }) => !cited.has(tag))];
  const spelled = forms.filter(({ isPhonetic }) => !isPhonetic);
  // A language that has no spelling yet is written in transcription alone.
  const lemmas = spelled.length > 0 ? spelled : forms.slice(0, 1);
  const pronunciations = forms.filter((form) => form.isPhonetic && form !== lemmas[0]);
  const shared = [...pronunciations.map(asPronunciation), ...metadataOf(entry, context)];

  return lemmas.flatMap((form) => {
    const variety = context.systems.varietyOf(form.tag, form.element.line, true);
    if (!variety) return [];
    const { wordClasses, metadata } = annotationsOf(form);
    const lexeme = lexemes.get(form.tag) ?? form.text;
    if (lexeme !== form.text) metadata.push({ variable: 'lexeme', value: lexeme });
    return { variety, text: form.text, wordClasses, metadata: [...metadata, ...shared] };
  });
}

function asPronunciation({ text }: Form): Metadatum {
  return { variable: 'pronunciation', value: text };
}

function annotationsOf({ element }: Form): Required<Pick<Denotation, 'wordClasses' | 'metadata'>> {
  return {
    wordClasses: valuesOf(element, 'annotation', OWN.wordClass).flatMap((code) => wordClassOf(code) ?? []),
    metadata: children(element, 'annotation').flatMap((annotation) => {
      const [name, value] = [attribute(annotation, 'name'), attribute(annotation, 'value')];
      return name?.startsWith(OWN.metadatum) && value ? { variable: name.slice(OWN.metadatum.length), value } : [];
    }),
  };
}

/** All of a meaning but its headwords, and the metadata that they get from the sense. */
type Content = MeaningContent & { metadata: Metadatum[] };

function glossedContent(sense: XmlElement | undefined, headwords: Denotation[], context: Context): Content {
  const transcribed: Metadatum[] = [];
  const texts = (forms: Form[]): VarietyText[] =>
    forms.flatMap((form) => {
      if (!form.isPhonetic) return placed(form, context);
      transcribed.push({ variable: `gloss:${form.tag}`, value: form.text });
      return [];
    });
  const { denotations, definitions, metadata } = sortGlosses({
    glosses: texts(formsOf(sense, context, 'gloss')),
    reversals: texts(children(sense, 'reversal').flatMap((reversal) => formsOf(reversal, context))),
    definitions: texts(formsOf(child(sense, 'definition'), context)),
    vernaculars: headwords.map(({ variety }) => variety),
  });
  const rest = sense ? metadataOf(sense, context) : [];
  const domains = domainsOf(sense, context);
  return { denotations, definitions, domains, metadata: [...rest, ...metadata, ...transcribed] };
}

/** In a sense that Lexledger wrote, each gloss is one expression, whatever it looks like. */
function exactContent(sense: XmlElement | undefined, context: Context): Content {
  const glosses = [
    ...formsOf(sense, context, 'gloss'),
    ...children(sense, 'reversal').flatMap((reversal) => formsOf(reversal, context)),
  ];
  const definitions = formsOf(child(sense, 'definition'), context).flatMap((form) => {
    const spans = children(child(form.element, 'text'), 'span')
      .filter((span) => attribute(span, 'class') === OWN.definition)
      .map((span) => textOf(span));
    // If there is text outside the spans, someone has edited the definition since.
    return (spans.join('; ') === form.text ? spans : [form.text]).flatMap((text) => placed({ ...form, text }, context));
  });
  return {
    denotations: glosses.flatMap((form) => placed(form, context).map((text) => ({ ...text, ...annotationsOf(form) }))),
    definitions,
    domains: domainsOf(sense, context),
    metadata: sense ? metadataOf(sense, context) : [],
  };
}

/** FieldWorks and WeSay write a domain as its number and English name. */
function domainsOf(sense: XmlElement | undefined, context: Context): VarietyText[] {
  return children(sense, 'trait')
    .filter(isDomain)
    .flatMap((element) => {
      const [tag = 'en'] = valuesOf(element, 'annotation', OWN.language);
      const text = attribute(element, 'value');
      return text ? placed({ tag, text, element }, context) : [];
    });
}

function placed({ tag, text, element }: Omit<Form, 'isPhonetic'>, { systems }: Context): VarietyText[] {
  const variety = systems.varietyOf(tag, element.line);
  return variety ? [{ variety, text }] : [];
}
