import type { Denotation, MeaningContent, Metadatum, VarietyUid, WordClass } from '#core';
import type { Outline, Writer } from '../writer.js';
import { indented, parentElement, startTag, textElement, XML_DECLARATION } from '../xml/index.js';
import { GRAMMAR } from './features.js';
import { APPLICATION } from './header.js';

type Tags = Map<VarietyUid, string>;

/** FreeDict's labels, where it has them. */
const LABELS: Record<WordClass, string> = {
  noun: 'n',
  verb: 'v',
  adjv: 'adj',
  advb: 'adv',
  name: 'pn',
  pron: 'pron',
  vpar: 'vprt',
  auxv: 'aux',
  detr: 'det',
  prep: 'prep',
  post: 'postp',
  conj: 'conj',
  ijec: 'interj',
  affx: 'affix',
  misc: 'other',
};
const GRAMMAR_ELEMENTS = new Map([...GRAMMAR].map(([name, variable]) => [variable, name]));

/** An entry of one sense for each meaning, so that nothing has to be held or sorted. */
export const teiWriter: Writer = {
  format: 'tei',
  mediaType: 'application/tei+xml; charset=utf-8',
  extension: 'tei',
  losses: () => [],
  async *write(meanings, outline) {
    const tags = tagsFor(outline);
    yield `${XML_DECLARATION}${startTag('TEI', { xmlns: 'http://www.tei-c.org/ns/1.0' })}\n`;
    yield `${indented(header(outline, tags))}\n  <text>\n    <body>\n`;
    let empty = true;
    for await (const meaning of meanings) {
      empty = false;
      yield `${indented(entry(meaning, outline.headwords, tags), 3)}\n`;
    }
    // TEI allows no empty body.
    yield `${empty ? '      <p/>\n' : ''}    </body>\n  </text>\n</TEI>\n`;
  },
};

/** A language's plain tag goes to its default variety. The others get their UID as a private-use subtag. */
function tagsFor({ varieties }: Outline): Tags {
  const tags: Tags = new Map();
  const taken = new Set<string>();
  for (const [uid, { tag }] of Object.entries(varieties).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const own = uid.endsWith('-000') && !taken.has(tag) ? tag : `${tag}-x-${uid}`;
    taken.add(own);
    tags.set(uid, own);
  }
  return tags;
}

function header({ about, varieties }: Outline, tags: Tags): string {
  const { title, author, publisher, year, url, license } = about;
  const languages = [...tags].map(([uid, ident]) => textElement('language', { ident, n: uid }, varieties[uid]?.label));
  const application = parentElement('application', { ident: APPLICATION, version: 1 }, [
    textElement('label', {}, APPLICATION),
  ]);
  return parentElement('teiHeader', {}, [
    parentElement('fileDesc', {}, [
      parentElement('titleStmt', {}, [
        textElement('title', {}, title),
        ...(author ? [textElement('author', {}, author)] : []),
      ]),
      parentElement('publicationStmt', {}, [
        textElement('publisher', {}, publisher),
        ...(url ? [textElement('ptr', { target: url })] : []),
        ...(year ? [textElement('date', {}, String(year))] : []),
        ...(license ? [parentElement('availability', {}, [textElement('licence', {}, license)])] : []),
      ]),
      parentElement('sourceDesc', {}, [textElement('p', {}, `Exported from ${APPLICATION}.`)]),
    ]),
    parentElement('encodingDesc', {}, [parentElement('appInfo', {}, [application])]),
    ...(languages.length > 0 ? [parentElement('profileDesc', {}, [parentElement('langUsage', {}, languages)])] : []),
  ]);
}

function entry(meaning: MeaningContent, source: VarietyUid | undefined, tags: Tags): string {
  const { identifier, denotations, definitions = [], domains = [] } = meaning;
  const language = ({ variety }: { variety: VarietyUid }) => ({ 'xml:lang': tags.get(variety) });
  const headwords = denotations.filter(({ variety }) => variety === source);
  const forms = headwords.flatMap((word) => {
    const orth = textElement('orth', {}, word.text);
    // Other programs look for grammar beside the form, where it describes all the headwords.
    if (headwords.length === 1) return [parentElement('form', language(word), [orth]), ...features(word)];
    return [parentElement('form', language(word), [orth, ...features(word)])];
  });
  const translations = denotations
    .filter(({ variety }) => variety !== source)
    .map((word) =>
      parentElement('cit', { type: 'trans', ...language(word) }, [
        textElement('quote', {}, word.text),
        ...features(word),
      ]),
    );
  const sense = parentElement('sense', {}, [
    ...domains.map((domain) => textElement('usg', { type: 'dom', ...language(domain) }, domain.text)),
    ...translations,
    ...definitions.map((definition) => textElement('def', language(definition), definition.text)),
    // An xml:id must be a name, and unique among all the approvers of the file.
    ...(identifier === undefined ? [] : [textElement('note', { type: 'identifier' }, identifier)]),
  ]);
  return parentElement('entry', {}, [...forms, sense]);
}

function features({ wordClasses = [], metadata = [] }: Denotation): string[] {
  const grammar = wordClasses.map((norm) => textElement('pos', { norm }, LABELS[norm]));
  const notes: Metadatum[] = [];
  for (const { variable, value } of metadata) {
    const name = GRAMMAR_ELEMENTS.get(variable);
    if (name) grammar.push(textElement(name, {}, value));
    else notes.push({ variable, value });
  }
  return [
    ...(grammar.length > 0 ? [parentElement('gramGrp', {}, grammar)] : []),
    ...notes.map(({ variable, value }) => textElement('note', { type: 'metadata', n: variable }, value)),
  ];
}
