/** The ten fields of a line, in order. */
export const FIELDS = ['id', 'form', 'lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps', 'misc'] as const;

/** Each field is as it was written. One that is not given is `_`, which may also be a real form or lemma. */
export interface ConlluToken extends Record<(typeof FIELDS)[number], string> {
  /** A `range` (`1-2`) spells the words that follow it as one; an `empty` node (`1.1`) is a word that is left out. */
  kind: 'word' | 'range' | 'empty';
  line: number;
}

export interface ConlluSentence {
  line: number;
  /** Each without its `#`, but with any space after that. */
  comments: string[];
  tokens: ConlluToken[];
}

/** The items of FEATS, DEPS or MISC. */
export function conlluItems(field: string): string[] {
  return field === '_' ? [] : field.split('|');
}

/** The value of a comment such as `# sent_id = 12`. */
export function conlluComment({ comments }: Pick<ConlluSentence, 'comments'>, name: string): string | undefined {
  const found = comments.find((comment) => comment.includes('=') && comment.split('=', 1)[0]?.trim() === name);
  return found?.slice(found.indexOf('=') + 1).trim();
}
