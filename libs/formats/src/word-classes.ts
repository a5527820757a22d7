import { WORD_CLASSES, type WordClass } from '#core';

export const WORD_CLASS_CODES = Object.keys(WORD_CLASSES) as WordClass[];

const ABBREVIATIONS: Partial<Record<WordClass, string[]>> = {
  noun: ['n'],
  verb: ['v', 'vb', 'vi', 'vt'],
  adjv: ['adj'],
  advb: ['adv'],
  name: ['propn'],
  auxv: ['aux', 'auxiliary'],
  detr: ['det'],
  post: ['postp'],
  conj: ['cconj', 'sconj'],
  ijec: ['interj', 'intj'],
  affx: ['prefix', 'suffix'],
};

const BY_LABEL = new Map(
  WORD_CLASS_CODES.flatMap((code) =>
    [code, WORD_CLASSES[code], ...(ABBREVIATIONS[code] ?? [])].map((label) => [label, code] as const),
  ),
);

/** Takes `adjv`, `Adjective` or `adj.`. */
export function wordClassOf(label: string): WordClass | undefined {
  return BY_LABEL.get(label.toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, ''));
}
