import type { Readable } from 'node:stream';
import type { MeaningContent, Problem, VarietyUid } from '#core';

export interface SourceFile {
  /** Relative, with forward slashes. */
  path: string;
  /** Opens the file from its start, as often as needed. */
  open(): Promise<Readable>;
}

/** What the user gave us: one file, or the files of a folder or archive. */
export interface Source {
  name: string;
  files: SourceFile[];
}

/** One meaning as a file states it. Its texts are not yet tidied or checked: the lexicon does that for every format. */
export interface Entry extends MeaningContent {
  line: number;
  /** The file within a folder or archive. */
  file?: string;
  /**
   * Entries with the same key are parts of one meaning, wherever they stand, so that no reader has to hold a file in
   * memory. Entries without a key are whole, and one that repeats another exactly is dropped.
   */
  key?: string;
}

/** Turns a file's names for languages into varieties. */
export interface VarietyNames {
  /** Takes `ron-000`, `ron`, `ro`, `ro-RO`, `Romanian`, or a variety's label, in any case. */
  find(name: string): VarietyUid | undefined;
  /** Says why `find` found nothing, with a suggestion where there is one. */
  explain(name: string): string;
}

export interface ReadOptions {
  names: VarietyNames;
  /** The varieties that the user gave, in order, for a file that does not name its own. */
  varieties?: VarietyUid[];
  encoding?: string;
}

export interface Reader {
  /** The values of `--format` that choose this reader. */
  formats: string[];
  recognizes(source: Source): Promise<boolean>;
  /** Never throws for what a file holds: bad input is a Problem. */
  read(source: Source, options: ReadOptions & { format?: string }): AsyncIterable<Entry | Problem>;
}
