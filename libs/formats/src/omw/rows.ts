import { problem, quoted, type VarietyUid } from '#core';
import { Omissions } from '../omissions.js';
import type { ReadItem, ReadOptions } from '../reader.js';
import type { Line } from '../text/lines.js';
import { denotationOf, PLACEHOLDER } from './lemmas.js';

const SYNSET = /^(\d{8})-([a-z])$/;
const TYPE = /^(?:(?!lemma:)([\w-]+):)?(.+)$/;

/** Reads the rows of one file, each as a part of its synset's meaning. */
export class Rows {
  readonly omissions = new Omissions();
  private readonly varieties = new Map<string, VarietyUid | undefined>();
  private begun = false;

  constructor(
    private readonly options: ReadOptions,
    private language = '',
  ) {}

  read({ number: line, text }: Line): ReadItem[] {
    const cells = text.split('\t').map((cell) => cell.trim());
    const [synset = '', type = '', ...values] = cells;
    if (cells.every((cell) => cell === '')) return [];
    if (synset.startsWith('#')) return this.begun ? [] : this.readHeader(cells);
    this.begun = true;

    const [, offset, letter] = SYNSET.exec(synset) ?? [];
    const [, language = this.language, kind] = TYPE.exec(type) ?? [];
    if (!offset || !letter || !kind) {
      const message = `${quoted(text)} is not a synset such as 02084071-n, a type and a value, with tabs between them.`;
      return [problem('invalid-row', message, { line })];
    }
    const isNumbered = kind === 'def' && values.length > 1 && /^\d+$/.test(values[0] ?? '');
    const value = (kind === 'lemma' ? (values[0] ?? '') : values.slice(isNumbered ? 1 : 0).join(' ')).trim();
    if (kind !== 'lemma' && kind !== 'def') return this.omit(kind, line);
    if (value === '') return this.omit(`empty ${kind}`, line);
    if (PLACEHOLDER.test(value)) return this.omit(value, line);

    const variety = this.varieties.get(language);
    if (!variety) return this.varieties.has(language) ? [] : this.meetLanguage(language, { number: line, text });
    // Wordnets disagree on whether a satellite adjective is `s` or `a`, and it is one synset either way.
    const partOfSpeech = letter === 's' ? 'a' : letter;
    const identifier = `${offset}-${partOfSpeech}`;
    const part = { line, key: identifier, identifier };
    if (kind === 'def') return [{ ...part, denotations: [], definitions: [{ variety, text: value }] }];
    if (values.slice(1).some(Boolean)) this.omit('columns after a lemma', line);
    return [{ ...part, denotations: [denotationOf(variety, value, partOfSpeech)] }];
  }

  private readHeader([title = '', language, url, license]: string[]): ReadItem[] {
    if (!language) return [];
    this.begun = true;
    this.language = language;
    return [{ about: { title: title.replace(/^#+\s*/, ''), url, license } }];
  }

  /** Finds the variety at a language's first row, and then reads that row. */
  private meetLanguage(language: string, row: Line): ReadItem[] {
    const { names, varieties } = this.options;
    this.language ||= language;
    const variety = (language === this.language ? varieties?.[0] : undefined) ?? names.find(language);
    this.varieties.set(language, variety);
    if (variety) return this.read(row);
    const advice = language === this.language ? " Name the wordnet's language with --varieties." : '';
    return [problem('unknown-variety', names.explain(language) + advice, { line: row.number })];
  }

  private omit(kind: string, line: number): [] {
    this.omissions.add(kind, line);
    return [];
  }
}
