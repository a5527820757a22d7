import { readFile } from 'node:fs/promises';
import { sharedData } from '../dictionaries.js';

export const PROPERTIES = { birth_d: 'P569', birth_pl: 'P19' } as const;
export type Asked = keyof typeof PROPERTIES;

interface Annotated {
  sents: string[][];
  vertexSet: { type: string; sent_id: number; pos: [number, number] }[][];
  labels: { h: number; t: number; r: string }[];
}

export interface Person {
  /** The first mention. */
  name: string;
  /** Every mention of every right answer; none if the annotators gave no such fact. */
  gold: Record<Asked, string[]>;
}

export interface Article {
  text: string;
  people: Person[];
}

export async function readArticles(): Promise<Article[]> {
  const documents = JSON.parse(await readFile(sharedData('redocred/dev_revised.json'), 'utf8')) as Annotated[];
  return documents.map(({ sents, vertexSet, labels }) => {
    const mentions = vertexSet.map((entity) =>
      entity
        .toSorted((a, b) => a.sent_id - b.sent_id || a.pos[0] - b.pos[0])
        .map(({ sent_id, pos }) => untokenized(sents[sent_id]?.slice(...pos) ?? [])),
    );
    const people = vertexSet.flatMap((entity, index) => {
      const goldOf = (asked: Asked) =>
        labels.filter(({ h, r }) => h === index && r === PROPERTIES[asked]).flatMap(({ t }) => mentions[t] ?? []);
      const gold = { birth_d: goldOf('birth_d'), birth_pl: goldOf('birth_pl') };
      const isPerson = entity[0]?.type === 'PER' || gold.birth_d.length + gold.birth_pl.length > 0;
      return isPerson ? { name: mentions[index]?.[0] ?? '', gold } : [];
    });
    return { text: sents.map(untokenized).join(' '), people };
  });
}

/** Puts back the spacing that the tokenizer took apart. */
function untokenized(tokens: string[]): string {
  return tokens
    .join(' ')
    .replace(/\s+/g, ' ')
    .replace(/" ([^"]*?) "/g, '"$1"')
    .replace(/ (?=[,.;:!?%)\]”]|['’]s?(?: |$)|n't)|(?<=[([“‘$]) /g, '')
    .replace(/(?<=\p{L}) - (?=\p{L})/gu, '-')
    .trim();
}

/** The whole answer must be a gold mention, but for spacing and marks. Of `Ulm, Germany`, so may its first part. */
export function isRight(asked: Asked, answer: string, gold: string[]): boolean {
  const bare = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '');
  const forms = asked === 'birth_pl' ? [answer, answer.replace(/,.*/, '')] : [answer];
  return gold.some((mention) => forms.map(bare).includes(bare(mention)));
}
