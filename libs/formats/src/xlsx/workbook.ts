import { posix } from 'node:path';
import { counted, quoted } from '#core';
import { LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { WORKBOOK_PART } from '../sources/open-source.js';
import { notWorkbook } from '../sources/signatures.js';
import { attribute, localName, openXml, type XmlElement } from '../xml/index.js';
import { BUILT_IN_FORMATS } from './numbers.js';
import { stringOf } from './strings.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Absent for a chart. */
  part?: SourceFile;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  /** Whether days are counted from 1904, as old versions for the Mac did. */
  from1904: boolean;
}

/** Any cell may name any string or style, so these are held in memory. Each counts for a little more than its text. */
const OVERHEAD = { string: 24, element: 400 };

export async function openWorkbook(name: string, parts: SourceFile[]): Promise<Workbook> {
  const main = parts.find(({ path }) => WORKBOOK_PART.test(path));
  if (!main) throw notWorkbook(name, 'is not an xlsx workbook');
  let held = 0;
  async function all<T>(part: SourceFile | undefined, names: string[], take: (element: XmlElement) => T): Promise<T[]> {
    const items: T[] = [];
    if (!part) return items;
    for await (const batch of (await openXml(part)).elements((element) => names.includes(element.name))) {
      for (const item of batch.map(take)) {
        held += typeof item === 'string' ? item.length + OVERHEAD.string : OVERHEAD.element;
        items.push(item);
      }
      if (held <= LIMITS.heldCharacters) continue;
      const message = `The workbook holds more than ${counted(LIMITS.heldCharacters, 'character')}. Save the sheet as "CSV UTF-8".`;
      throw unreadable('file-too-large', message);
    }
    return items;
  }
  const elements = (part: SourceFile | undefined, ...names: string[]) => all(part, names, (element) => element);

  const byPath = new Map(parts.map((part) => [part.path.toLowerCase(), part]));
  const partAt = (target: string) => byPath.get(posix.resolve('/xl', target).slice(1).toLowerCase());
  const links = await elements(partAt(`_rels/${posix.basename(main.path)}.rels`), 'Relationship');
  const linksById = new Map(links.map((link) => [attribute(link, 'Id'), link]));
  const isOfType = (link: XmlElement | undefined, type: string) => attribute(link, 'Type')?.endsWith(`/${type}`);
  const targetOf = (link: XmlElement | undefined) => partAt(attribute(link, 'Target') ?? '');
  const linked = (type: string) => targetOf(links.find((link) => isOfType(link, type)));

  function sheetOf(sheet: XmlElement): Sheet {
    const link = linksById.get(Object.entries(sheet.attributes).find(([key]) => localName(key) === 'id')?.[1]);
    const [title, part] = [attribute(sheet, 'name') ?? '', targetOf(link)];
    if (!part) throw notWorkbook(name, `is damaged: its sheet ${quoted(title)} is missing`);
    const hidden = (attribute(sheet, 'state') ?? 'visible') !== 'visible';
    return { name: title, hidden, part: isOfType(link, 'worksheet') ? part : undefined };
  }

  const book = await elements(main, 'sheet', 'workbookPr');
  return {
    sheets: book.filter((element) => element.name === 'sheet').map(sheetOf),
    strings: await all(linked('sharedStrings'), ['si'], stringOf),
    formats: formatsOf(await elements(linked('styles'), 'numFmt', 'xf')),
    from1904: book.some((element) => /^(1|true)$/.test(attribute(element, 'date1904') ?? '')),
  };
}

function formatsOf(styles: XmlElement[]): string[] {
  const within = (name: string) => styles.filter(({ parent }) => parent?.name === name);
  const idOf = (element: XmlElement) => Number(attribute(element, 'numFmtId') ?? 0);
  const custom = new Map(within('numFmts').map((format) => [idOf(format), attribute(format, 'formatCode')]));
  return within('cellXfs').map((style) => custom.get(idOf(style)) ?? BUILT_IN_FORMATS.get(idOf(style)) ?? '');
}
