import { problem, quoted, warning } from '#core';
import { Omissions } from '../omissions.js';
import type { About, Reader, ReadItem, ReadOptions, Source, SourceFile } from '../reader.js';
import { readFiles, type Batches } from '../reading.js';
import { attribute, openXml, rootName, type XmlElement } from '../xml/index.js';
import { yearIn } from '../year.js';
import { conceptsIn } from './concepts.js';
import { sensesOf, synsetOf, type Wordnet } from './entries.js';
import { Languages } from './languages.js';

const LEXICONS = ['Lexicon', 'LexiconExtension'];
const ENTRIES = ['LexicalEntry', 'ExternalLexicalEntry'];
const SYNSETS = ['Synset', 'ExternalSynset'];
/** How many files of a folder are opened in search of the wordnet. */
const MAX_CANDIDATES = 100;

export const lmfReader: Reader = {
  formats: ['lmf', 'wn-lmf'],
  recognizes: async (source) => (await wordnetFiles(source)).length > 0,
  async *read(source, options) {
    const files = source.files.length === 1 ? source.files : await wordnetFiles(source);
    if (files.length === 1) yield* readFiles(source, files, (file) => readWordnet(file, options));
    else yield problem('not-one-file', `There are ${files.length} WN-LMF files here. Import one at a time.`);
  },
};

async function wordnetFiles({ files }: Source): Promise<SourceFile[]> {
  const found: SourceFile[] = [];
  const candidates = files.filter(({ path }) => files.length === 1 || /\.(xml|lmf)$/i.test(path));
  for (const file of candidates.slice(0, MAX_CANDIDATES)) {
    if ((await rootName(file)) === 'LexicalResource') found.push(file);
  }
  return found;
}

async function* readWordnet(file: SourceFile, options: ReadOptions): Batches {
  const xml = await openXml(file, options.encoding);
  const omissions = new Omissions();
  const concepts = await conceptsIn(xml);
  const languages = new Languages(options);
  const wordnet: Wordnet = { concepts, omissions, languages };
  let first: About | undefined;
  const notices: ReadItem[] = [...xml.warnings];

  const describe = (lexicon: XmlElement): void => {
    const about = aboutOf(lexicon);
    languages.assign(lexicon);
    if (!first) notices.push({ about: (first = about) });
    else if (about.license !== first.license) {
      const message = `This lexicon's licence, ${quoted(about.license ?? '')}, is not that of the first. Check the approver's.`;
      notices.push(warning('licenses-differ', message, { line: lexicon.line }));
    }
  };
  const choose = (element: XmlElement): boolean => {
    const { name, parent, line } = element;
    if (ENTRIES.includes(name) || SYNSETS.includes(name)) return true;
    if (LEXICONS.includes(name)) describe(element);
    else if (parent && (!parent.parent || LEXICONS.includes(parent.name))) omissions.add(`<${name}>`, line);
    return false;
  };

  for await (const elements of xml.elements(choose)) {
    const parts = elements.flatMap((element) =>
      (SYNSETS.includes(element.name) ? synsetOf : sensesOf)(element, wordnet),
    );
    yield [...notices.splice(0), ...languages.problems.splice(0), ...parts];
  }
  for (const { hasWords } of concepts.values()) if (!hasWords) omissions.add('ili of a synset without words');
  yield [...languages.warnings(), ...omissions.warnings()];
}

function aboutOf(lexicon: XmlElement): About {
  const about: About = {
    title: attribute(lexicon, 'label') ?? attribute(lexicon, 'dc:title'),
    author: attribute(lexicon, 'dc:creator'),
    publisher: attribute(lexicon, 'dc:publisher'),
    year: yearIn(attribute(lexicon, 'dc:date')),
    url: attribute(lexicon, 'url'),
    license: attribute(lexicon, 'license') ?? attribute(lexicon, 'dc:rights'),
  };
  return Object.fromEntries(Object.entries(about).filter(([, value]) => value));
}
