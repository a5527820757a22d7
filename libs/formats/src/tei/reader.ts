import { counted, problem, warning } from '#core';
import { Omissions } from '../omissions.js';
import type { Reader, ReadItem, ReadOptions, Source, SourceFile } from '../reader.js';
import { readFiles, type Batches } from '../reading.js';
import type { XmlElement } from '../xml/index.js';
import type { Dictionary } from './dictionary.js';
import { meaningsIn } from './entries.js';
import { aboutOf, isOwnExport } from './header.js';
import { Includes } from './includes.js';
import { Languages } from './languages.js';
import { mainFiles, teiFiles } from './main-file.js';
import { ENTRIES } from './parts.js';

const CONTAINERS = /^(TEI|TEI\.2|teiCorpus|text|group|body|div\d?)$/;

export const teiReader: Reader = {
  formats: ['tei'],
  recognizes: async (source) => (await teiFiles(source)).length > 0,
  async *read(source, options) {
    const files = source.files.length === 1 ? source.files : await mainFiles(source, options.encoding);
    if (files.length === 1) yield* readFiles(source, files, (file) => readDictionary(source, file, options));
    else yield problem('not-one-file', `There are ${files.length} TEI dictionaries here. Import one at a time.`);
  },
};

async function* readDictionary(source: Source, main: SourceFile, options: ReadOptions): Batches {
  const omissions = new Omissions();
  const languages = new Languages([main.path, source.name], options);
  const dictionary: Dictionary = { languages, omissions, literal: false, dividedDefinitions: 0, keys: 0 };

  const choose = ({ name, parent, line }: XmlElement): boolean => {
    if (name === 'teiHeader' || ENTRIES.includes(name)) return true;
    if (parent && CONTAINERS.test(parent.name) && !CONTAINERS.test(name)) omissions.add(`<${name}>`, line);
    return false;
  };
  const read = (element: XmlElement): ReadItem[] => {
    if (element.name !== 'teiHeader') return [...meaningsIn(element, dictionary), ...languages.problems.splice(0)];
    dictionary.literal = isOwnExport(element);
    languages.declareFrom(element);
    return [{ about: aboutOf(element) }];
  };

  yield* new Includes(source, options.encoding, choose, read).follow(main);
  yield [...languages.warnings(), ...omissions.warnings()];
  if (dictionary.dividedDefinitions === 0) return;
  const definitions = counted(dictionary.dividedDefinitions, '<def> element');
  yield [
    warning('definitions-as-translations', `Took translations from ${definitions} in entries that have no others.`),
  ];
}
