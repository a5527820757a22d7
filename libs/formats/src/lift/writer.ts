import { groupBy, type Denotation, type MeaningContent, type VarietyText, type VarietyUid } from '#core';
import type { Outline, Writer } from '../writer.js';
import { escapeXml, indented, parentElement, startTag, textElement, XML_DECLARATION } from '../xml/index.js';
import { ABOUT_FIELDS, DOMAIN_TRAIT, OWN, partOfSpeechOf } from './extensions.js';

type Tags = Map<VarietyUid, string>;

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const liftWriter: Writer = {
  format: 'lift',
  mediaType: 'application/xml',
  extension: 'lift',

  losses({ metadata, wordClasses, headwords }) {
    if (metadata.length === 0 && wordClasses.every((uid) => uid === headwords)) return [];
    return [
      'Metadata, and the word classes of glosses, are LIFT annotations: Lexledger reads them back, but other programs may drop them.',
    ];
  },

  async *write(meanings, outline) {
    const tags = tagsOf(outline);
    yield `${XML_DECLARATION}${startTag('lift', { version: '0.13', producer: 'Lexledger' })}\n`;
    yield `${indented(header(outline, tags))}\n`;
    let number = 0;
    for await (const meaning of meanings) {
      yield `${indented(entries(meaning, ++number, outline.headwords, tags).join('\n'))}\n`;
    }
    yield '</lift>\n';
  },
};

/** A language's own tag goes to its default variety. The others have their UID in the private part. */
function tagsOf({ varieties }: Outline): Tags {
  const taken = new Set<string>();
  return new Map(
    Object.entries(varieties)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([uid, { tag }]) => {
        const isFree = uid.endsWith('-000') && taken.size < taken.add(tag).size;
        return [uid, isFree ? tag : `${tag}-x-${uid}`];
      }),
  );
}

function header({ about, varieties }: Outline, tags: Tags): string {
  const inEnglish = (name: string, text: string): string => `<${name}>${form('form', 'en', escapeXml(text))}</${name}>`;
  const facts = ABOUT_FIELDS.filter((id) => about[id] !== undefined).map((id) =>
    parentElement('range-element', { id }, [inEnglish('label', String(about[id]))]),
  );
  const languages = [...tags].map(([uid, id]) =>
    parentElement('range-element', { id }, [
      inEnglish('label', varieties[uid]?.label ?? uid),
      inEnglish('abbrev', uid),
    ]),
  );
  return parentElement('header', {}, [
    inEnglish('description', about.title),
    parentElement('ranges', {}, [
      parentElement('range', { id: OWN.about }, facts),
      parentElement('range', { id: OWN.varieties }, languages),
    ]),
  ]);
}

/** An entry has one headword in a language, so synonyms are entries whose senses name the same meaning. */
function entries(meaning: MeaningContent, number: number, headwords: VarietyUid | undefined, tags: Tags): string[] {
  const { identifier, denotations, definitions = [], domains = [] } = meaning;
  const annotated = (name: string, denotation: Denotation): string =>
    form(name, tags.get(denotation.variety), escapeXml(denotation.text), annotations(denotation));
  const content = [
    ...denotations.filter(({ variety }) => variety !== headwords).map((gloss) => annotated('gloss', gloss)),
    ...(definitions.length > 0 ? [definition(definitions, tags)] : []),
    ...domains.map(({ variety, text }) =>
      parentElement('trait', { name: DOMAIN_TRAIT, value: text }, [
        textElement('annotation', { name: OWN.language, value: tags.get(variety) }),
      ]),
    ),
    textElement('trait', { name: OWN.meaning, value: number }),
    ...(identifier === undefined ? [] : [textElement('trait', { name: OWN.identifier, value: identifier })]),
  ];

  const lemmas = denotations.filter(({ variety }) => variety === headwords);
  return (lemmas.length > 0 ? lemmas : [undefined]).map((lemma, index) => {
    const partOfSpeech = lemma && partOfSpeechOf(lemma);
    const id = index === 0 && GUID.test(identifier ?? '') ? identifier : undefined;
    return parentElement('entry', { id: `${lemma?.text ?? ''}_${number}` }, [
      ...(lemma ? [parentElement('lexical-unit', {}, [annotated('form', lemma)])] : []),
      parentElement('sense', { id }, [
        ...(partOfSpeech ? [textElement('grammatical-info', { value: partOfSpeech })] : []),
        ...content,
      ]),
    ]);
  });
}

function annotations({ wordClasses = [], metadata = [] }: Denotation): string[] {
  return [
    ...wordClasses.map((value) => textElement('annotation', { name: OWN.wordClass, value })),
    ...metadata.map(({ variable, value }) => textElement('annotation', { name: OWN.metadatum + variable, value })),
  ];
}

function definition(definitions: VarietyText[], tags: Tags): string {
  const forms = [...groupBy(definitions, ({ variety }) => variety)].map(([variety, texts]) => {
    const spans = texts.map(({ text }) => textElement('span', { class: OWN.definition }, text));
    return form('form', tags.get(variety), texts.length === 1 ? escapeXml(texts[0].text) : spans.join('; '));
  });
  return parentElement('definition', {}, forms);
}

function form(name: string, lang: string | undefined, xml: string, notes: string[] = []): string {
  const text = `<text>${xml}</text>`;
  return notes.length > 0
    ? parentElement(name, { lang }, [text, ...notes])
    : `${startTag(name, { lang })}${text}</${name}>`;
}
