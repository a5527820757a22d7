const GIB = 1024 ** 3;

/** Past any of these a file is refused. The longest texts that can be stored are `MAX_LENGTHS`, in the core. */
export const LIMITS = {
  fileBytes: 2 * GIB,
  /** Of all the members of an archive together. */
  expandedBytes: 4 * GIB,
  /** Of an archive or a folder. */
  members: 20_000,
  /** A zip is read from its end, so one that is itself packed has to be held in memory. */
  innerZipMebibytes: 64,
  lineCharacters: 4_000_000,
  cellCharacters: 1_000_000,
  /** As many as Excel has. */
  columns: 16_384,
  /** Of elements in XML, values in JSON, and files that include one another. */
  nesting: 200,

  /** Of one entry of a dictionary, which is held in memory while it is read. */
  entryCharacters: 16_000_000,
  /** An XML element takes far more memory than the four characters that can spell it. */
  entryElements: 1_000_000,
  /** Each sense repeats what is said of its word, so a small entry could stand for more than memory holds. */
  entryAssertions: 1_000_000,
  /** In Wiktextract, each label of a translation is compared with each sense. Real entries have up to two hundred. */
  entrySenses: 1000,
  /** Of a sentence of CoNLL-U, which is held like an entry. */
  sentenceLines: 100_000,

  /** Of a table that is held in memory because any row of another may refer to it, in CLDF or a workbook. */
  heldCharacters: 200_000_000,
  heldRows: 2_000_000,
  /** Of a Toolbox file. A digest of each identifier is held, since a repeat may come anywhere. */
  senses: 2_000_000,
  markers: 2_000,
  /** Those of a WN-LMF file that have an `ili`, whose ids are held. Some thirty times Princeton WordNet. */
  linkedSynsets: 4_000_000,
  /** Of a long table, or writing systems of a LIFT file. More than there are languages. */
  doculects: 20_000,
} as const;

export function gibibytes(bytes: number): string {
  return `${bytes / GIB} GiB`;
}
