import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { quoted, Refusal, warning } from '#core';
import { LIMITS } from '../limits.js';
import type { ReadItem, Source, SourceFile } from '../reader.js';
import { unreadable, type Batches } from '../reading.js';
import { attribute, openXml, type Choose, type XmlElement } from '../xml/index.js';

/** The path within the source that an XInclude names. Nothing if it leads outside. */
export function includedPath(include: XmlElement, from: SourceFile): string | undefined {
  const href = unescape(attribute(include, 'href') ?? posix.basename(from.path)).replaceAll('\\', '/');
  const path = posix.join(posix.dirname(from.path), href);
  return /^(\/|[a-z][a-z\d+.-]*:)/i.test(href) || /^\.\.(\/|$)/.test(path) ? undefined : path;
}

/** Reads a document with all that it includes. Only the source's own list of files is consulted, never the disk. */
export class Includes {
  private readonly files: Map<string, SourceFile>;
  /** Each file is read once, or a few small ones could multiply without end. */
  private readonly begun = new Set<SourceFile>();

  constructor(
    private readonly source: Source,
    private readonly encoding: string | undefined,
    private readonly choose: Choose,
    private readonly read: (element: XmlElement) => ReadItem[],
  ) {
    this.files = new Map(source.files.map((file) => [file.path.normalize(), file]));
  }

  async *follow(file: SourceFile, including: SourceFile[] = []): Batches {
    const chain = [...including, file];
    const place = including.length > 0 ? { file: file.path } : {};
    const placed = (items: ReadItem[]) => items.map((item) => ('about' in item ? item : Object.assign(item, place)));
    this.begun.add(file);
    try {
      const xml = await openXml(file, this.encoding);
      yield placed(xml.warnings);
      for await (const elements of xml.elements((element) => element.name === 'include' || this.choose(element))) {
        let batch: ReadItem[][] = [];
        for (const element of elements) {
          if (element.name !== 'include') {
            batch.push(this.read(element));
            continue;
          }
          yield placed([...batch.flat(), ...unusedPointer(element)]);
          batch = [];
          yield* this.follow(this.target(element, file, chain), chain);
        }
        yield placed(batch.flat());
      }
    } catch (error) {
      if (error instanceof Refusal) for (const found of error.problems) found.file ??= place.file;
      throw error;
    }
  }

  private target(include: XmlElement, from: SourceFile, chain: SourceFile[]): SourceFile {
    const refuse = (code: string, why: string) =>
      unreadable(code, `This file includes ${quoted(attribute(include, 'href') ?? '')}, ${why}`, include.line);
    const path = includedPath(include, from);
    if (path === undefined) {
      throw refuse('include-outside', 'which is outside what was imported. Import a folder that holds both.');
    }
    const file = this.files.get(path.normalize());
    if (!file) {
      const advice =
        this.source.files.length === 1 ? 'Import its whole folder, or a zip of it.' : 'Add it to the folder.';
      throw refuse('include-missing', `which did not come with it. ${advice}`);
    }
    if (chain.includes(file)) throw refuse('include-cycle', 'which leads back to this file. Remove that include.');
    if (this.begun.has(file)) throw refuse('include-repeated', 'which is included already. Include it once.');
    if (chain.length < LIMITS.nesting) return file;
    throw refuse('nested-too-deep', `more than ${LIMITS.nesting} files deep. Include it from the main file.`);
  }
}

function unusedPointer(include: XmlElement): ReadItem[] {
  if (!attribute(include, 'xpointer')) return [];
  const message = `All the entries of ${quoted(attribute(include, 'href') ?? '')} were read, whatever its xpointer selects.`;
  return [warning('xpointer-ignored', message, { line: include.line })];
}
