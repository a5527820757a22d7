import { counted, problem, type VarietyUid } from '#core';
import { LIMITS } from '../limits.js';
import { Omissions } from '../omissions.js';
import type { Entry, Reader, ReadItem, ReadOptions, SourceFile, VarietyNames } from '../reader.js';
import { readSoleFile, soleFile, unreadable, unusedVarieties, type Batches } from '../reading.js';
import { leadingLines } from '../text/leading-lines.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText, type TextFile } from '../text/text-file.js';
import { Cursor, MalformedEntry } from './cursor.js';
import { parseFullText, parseSimpleText } from './entries-2012.js';
import { parseTagged } from './entries-2015.js';
import { beginsAsPanlex, HEADER_LINES, parseHeader, type Header } from './header.js';

const FILE_NAME = /\.txt$/i;

/** PanLex's final source files, of 2012 and of 2015. */
export const panlexReader: Reader = {
  formats: ['panlex'],
  async recognizes(source) {
    const file = soleFile(source, FILE_NAME);
    return file !== undefined && /^[.:]/.test(await firstLine(file)) && beginsAsPanlex(await leadingLines(file, 2));
  },
  read: (source, options) => readSoleFile(source, FILE_NAME, (file) => readEntries(file, options)),
};

async function* readEntries(file: SourceFile, options: ReadOptions): Batches {
  const text = await openText(file, options.encoding);
  yield [...text.warnings, ...unusedVarieties(options)];
  const omissions = new Omissions();
  const admit = admitting(options.names);
  let header: Header | undefined;
  for await (const blocks of blocksOf(text)) {
    if (blocks.length === 0) continue;
    const known = (header ??= parseHeader(await leadingLines(file, HEADER_LINES, options.encoding)));
    yield blocks
      .flatMap((lines) => parseBlock(lines, known, omissions))
      .flatMap((item) => ('denotations' in item ? admit(item) : item));
  }
  yield omissions.warnings();
}

/** The runs of lines between empty ones. Indentation is only for the eye. */
async function* blocksOf(text: TextFile): AsyncGenerator<Line[][]> {
  let block: Line[] = [];
  let characters = 0;
  for await (const lines of text.lines()) {
    const blocks: Line[][] = [];
    for (const { number, text: line } of lines) {
      if (/\S/.test(line)) {
        block.push({ number, text: line.trim() });
        characters += line.length + 1;
      } else if (block.length > 0) {
        blocks.push(block);
        [block, characters] = [[], 0];
      }
    }
    yield blocks;
    if (characters > LIMITS.entryCharacters) {
      const message = `This entry is longer than ${counted(LIMITS.entryCharacters, 'character')}. Put an empty line before each meaning.`;
      throw unreadable('entry-too-large', message, block[0]?.number);
    }
  }
  if (block.length > 0) yield [block];
}

function parseBlock(lines: Line[], { style, implied, end }: Header, omissions: Omissions): ReadItem[] {
  const cursor = new Cursor(lines.filter(({ number }) => number > end));
  const items: ReadItem[] = [];
  try {
    while (cursor.upcoming !== undefined) {
      if (style === 'simple') items.push(parseSimpleText(cursor, implied));
      else items.push(distinct(style === 'full' ? parseFullText(cursor, implied) : parseTagged(cursor, omissions)));
    }
  } catch (error) {
    if (!(error instanceof MalformedEntry)) throw error;
    items.push(error.problem);
  }
  return items;
}

/** An approver may hold two meanings that are alike, and a key of its own keeps each through an export. */
function distinct(entry: Entry): Entry {
  if (entry.identifier === undefined) entry.key = `line ${entry.line}`;
  return entry;
}

/** Declares the varieties of each entry. One that cannot be had is reported once, and its entries are held back. */
function admitting(names: VarietyNames): (entry: Entry) => ReadItem[] {
  const usable = new Map<VarietyUid, boolean>();
  return (entry) => {
    const { line, denotations, definitions = [], domains = [] } = entry;
    const uids = [...denotations, ...definitions, ...domains].map(({ variety }) => variety);
    const items: ReadItem[] = [];
    for (const uid of uids) {
      if (usable.has(uid)) continue;
      usable.set(uid, names.declare({ uid }) !== undefined);
      if (usable.get(uid)) continue;
      items.push(problem('unknown-variety', `${names.explain(uid)} No entry that uses it can be read.`, { line }));
    }
    return uids.every((uid) => usable.get(uid)) ? [entry] : items;
  };
}
