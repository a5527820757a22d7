import { counted, problem, warning, type Problem } from '#core';
import type { Declaration, Entry, Reader, ReadItem, ReadOptions, Source, SourceFile } from '../reader.js';
import { readFiles, unreadable, unusedVarieties, type Batches } from '../reading.js';
import { openText } from '../text/text-file.js';
import { aboutArchive, cataloguesIn, countedSize, declarationIn, namedSize, uidOf, wordListsIn } from './archive.js';

/** The PanLex Swadesh archive: a file for each variety, whose line N holds the words for concept N. */
export const swadeshReader: Reader = {
  formats: ['swadesh', 'panlex-swadesh'],
  async recognizes(source) {
    const [first, second] = wordListsIn(source);
    if (!first) return false;
    return namedSize(source, first) !== undefined || (second !== undefined && (await countedSize(first)) !== undefined);
  },
  read,
};

async function* read(source: Source, options: ReadOptions): AsyncGenerator<ReadItem> {
  const [catalogues, wordLists] = [cataloguesIn(source), wordListsIn(source)];
  if (wordLists.length === 0) {
    const message = 'Found no word lists such as swadesh110/eng-000.txt. Give the archive, or one of its folders.';
    yield problem('no-swadesh-lists', message);
    return;
  }
  yield* unusedVarieties(options);
  yield { about: await aboutArchive(source) };
  const declarations = new Map<string, Declaration>();
  yield* readFiles(source, [...catalogues, ...wordLists], (file) =>
    catalogues.includes(file)
      ? readCatalogue(file, declarations, options)
      : readWordList(source, file, declarations, options),
  );
}

async function* readCatalogue(file: SourceFile, declarations: Map<string, Declaration>, options: ReadOptions): Batches {
  const text = await openText(file, options.encoding);
  yield text.warnings;
  for await (const lines of text.lines()) {
    const problems: Problem[] = [];
    for (const { number: line, text: row } of lines) {
      const declaration = declarationIn(row);
      if (declaration) declarations.set(declaration.uid, declaration);
      else if (/\S/.test(row)) {
        const message = 'This row was not used. It needs a UID, code, type, script and name, with tabs between them.';
        problems.push(warning('invalid-row', message, { line }));
      }
    }
    yield problems;
  }
}

async function* readWordList(
  source: Source,
  file: SourceFile,
  declarations: Map<string, Declaration>,
  { names, encoding }: ReadOptions,
): Batches {
  const text = await openText(file, encoding);
  yield text.warnings;
  const uid = uidOf(file);
  // PanLex keeps codes that ISO 639 has retired, so its UID is taken on trust even where no catalogue describes it.
  const variety = names.declare(declarations.get(uid) ?? { uid, language: { type: 'o', name: uid.slice(0, 3) } });
  if (!variety) throw unreadable('unknown-variety', names.explain(uid));
  const size = namedSize(source, file) ?? (await countedSize(file, encoding));
  if (size === undefined) {
    const message = 'This file has neither 110 nor 207 lines. Name its folder for its list, as in swadesh100.';
    yield [problem('wrong-line-count', message)];
    return;
  }

  // Held back until the lines are counted: one too few or too many puts each later word under the wrong concept.
  const entries: Entry[] = [];
  let length = 0;
  for await (const lines of text.lines()) {
    for (const { number: line, text: row } of lines) {
      const words = row.split('\t').filter((word) => /\S/.test(word));
      if (line <= size || words.length > 0) length = line;
      if (line > size || words.length === 0) continue;
      const identifier = `swadesh${size}-${String(line).padStart(3, '0')}`;
      entries.push({ line, key: identifier, identifier, denotations: words.map((word) => ({ variety, text: word })) });
    }
  }
  const message = `This file has ${counted(length, 'line')} for ${size} concepts. Give each concept a line, empty if it has no word.`;
  yield length === size ? entries : [problem('wrong-line-count', message)];
}
