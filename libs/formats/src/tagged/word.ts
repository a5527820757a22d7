/** A word of a corpus, an inflection table or a database, with whatever its file says of it. */
export interface TaggedWord {
  line: number;
  text: string;
  tags: string[];
}
