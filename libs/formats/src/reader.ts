import type { Readable } from 'node:stream';
import type { MeaningContent, Problem, VarietyUid } from '#core';

export interface SourceFile {
  /** Relative, with forward slashes. */
  path: string;
  /** The path with its `.gz`, where that was taken off. */
  storedAs?: string;
  /** Known for a member of an archive. */
  modified?: Date;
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

/** What a file says about itself. A new approver's record is filled from it. */
export interface About {
  title?: string;
  author?: string;
  publisher?: string;
  year?: number;
  url?: string;
  /** The licence in the file's own words, or its URL. */
  license?: string;
}

export type ReadItem = Entry | Problem | { about: About };

/** A variety that a file brings with it. */
export type Declaration =
  /** By PanLex's own UID. `language` describes a code that ISO 639 may lack. */
  | { uid: VarietyUid; label?: string; language?: { type: string; name: string } }
  /** One of several doculects of a language. The same label gives the same variety in every import. */
  | { languageOf: VarietyUid; label: string };

/** Turns a file's names for languages into varieties. */
export interface VarietyNames {
  /** Takes `ron-000`, `ron`, `ro`, `ro-RO`, `Romanian`, or a variety's label, in any case. */
  find(name: string): VarietyUid | undefined;
  /** Says why `find` found nothing, with a suggestion where there is one. */
  explain(name: string): string;
  /** The variety that a name which `find` does not know may be a misspelling of. */
  suggest(name: string): VarietyUid | undefined;
  /** The variety, which the import adds if it is new and gets used. Nothing if its language is unknown. */
  declare(variety: Declaration): VarietyUid | undefined;
}

/** What a reader saw before it made entries of it, for a user who is to say what each column or marker holds. */
export interface Glimpse {
  sheets?: string[];
  table?: {
    rows: { line: number; cells: string[] }[];
    /** The line of the header. */
    header?: number;
    columns?: ({ role: string; variety?: VarietyUid } | undefined)[];
  };
  markers?: { marker: string; role: string }[];
}

export interface ReadOptions {
  names: VarietyNames;
  /** The varieties that the user gave, in order, for a file that does not name its own. */
  varieties?: VarietyUid[];
  encoding?: string;
  /** The user's own map of a spreadsheet's columns, or of Toolbox markers: `[name in the file, role]`. */
  map?: [string, string][];
  /** Which sheet of a workbook, by name or number. */
  sheet?: string;
  /** Hears of each part as soon as it is known, even if the file then cannot be read. */
  onGlimpse?: (glimpse: Glimpse) => void;
}

export interface Reader {
  /** The values of `--format` that choose this reader. */
  formats: string[];
  recognizes(source: Source): Promise<boolean>;
  /** Never throws for what a file holds: bad input is a Problem. */
  read(source: Source, options: ReadOptions & { format?: string }): AsyncIterable<ReadItem>;
}
