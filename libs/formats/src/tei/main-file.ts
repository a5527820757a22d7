import { Refusal } from '#core';
import type { Source, SourceFile } from '../reader.js';
import { openXml, rootName } from '../xml/index.js';
import { includedPath } from './includes.js';

const ROOTS = ['TEI', 'TEI.2', 'teiCorpus'];
/** How many files of a folder are opened in search of the dictionary. */
const MAX_CANDIDATES = 100;

/** The TEI documents nearest the top of a folder: those further down are their parts. */
export async function teiFiles({ files }: Source): Promise<SourceFile[]> {
  const depth = ({ path }: SourceFile) => path.split('/').length;
  const named = ({ path }: SourceFile) => /\.tei$/i.test(path);
  const candidates = files
    .filter(({ path }) => files.length === 1 || /\.(tei|xml)$/i.test(path))
    .sort((a, b) => depth(a) - depth(b) || Number(named(b)) - Number(named(a)));
  const found: SourceFile[] = [];
  for (const file of candidates.slice(0, MAX_CANDIDATES)) {
    if (found[0] && depth(file) > depth(found[0])) break;
    const root = await rootName(file);
    if (root === undefined ? named(file) : ROOTS.includes(root)) found.push(file);
  }
  return found;
}

/** The documents that no other includes. */
export async function mainFiles(source: Source, encoding: string | undefined): Promise<SourceFile[]> {
  const files = await teiFiles(source);
  if (files.length < 2) return files;
  const unreferenced = new Map(files.map((file) => [file.path, file]));
  for (const file of files) {
    try {
      const xml = await openXml(file, encoding);
      for await (const includes of xml.elements(({ name }) => name === 'include')) {
        for (const include of includes) unreferenced.delete(includedPath(include, file) ?? '');
      }
    } catch (error) {
      // The fault is met again, and reported, if this file is a part of the dictionary.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  // Files that all include one another are a cycle, which reading any of them reports.
  return unreferenced.size > 0 ? [...unreferenced.values()] : files.slice(0, 1);
}
