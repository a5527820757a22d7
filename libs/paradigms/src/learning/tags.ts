import type { ModelType } from '../models/model.js';

/** UniMorph's. Where a row has two, the earlier one counts, so that the order of its tags does not matter. */
const PARTS_OF_SPEECH = 'V N PROPN ADJ PRO CLF ART DET ADV AUX ADP COMP CONJ NUM PART INTJ'.split(' ');

/** Stands for the part of speech of tags that name none. */
export const UNKNOWN_PART = 'X';

/** Trims each tag and drops empty ones, but keeps their order. */
export function spelled(tags: string): string {
  return tags
    .split(';')
    .flatMap((tag) => tag.trim() || [])
    .join(';');
}

/** The members of a tag set, each with its alternatives (`NOM/ACC`) in one order. */
export function tagsIn(tags: string): string[] {
  const members = spelled(tags).toUpperCase().split(';');
  return [...new Set(members.map((tag) => tag.split('/').sort().join('/')))].sort();
}

/** The same text for every spelling of one tag set. */
export function tagSet(tags: string): string {
  return tagsIn(tags).join(';');
}

/** Whether a cell answers to these tags, as `N;NOM/ACC;SG` does to `N;ACC;SG`. */
export function covers(cell: string, tags: string): boolean {
  const split = (text: string) => tagsIn(text).map((tag) => tag.split('/'));
  const [offered, wanted] = [split(cell), split(tags)];
  const within = (some: string[], all: string[]) => some.every((tag) => all.includes(tag));
  return (
    wanted.every((some) => offered.some((all) => within(some, all))) &&
    offered.every((all) => wanted.some((some) => within(some, all)))
  );
}

/** Participles, converbs and masdars (`V.PTCP`) belong to their verb. */
export function partOfSpeech(tags: string): string {
  const heads = tagsIn(tags).map((tag) => tag.split('.')[0]);
  return PARTS_OF_SPEECH.find((part) => heads.includes(part)) ?? UNKNOWN_PART;
}

/**
 * Whether a type holds the tables of a part of speech. One that editors have made for cells of their own does not,
 * and if it has taken the code `V`, the tables go to `V-2`.
 */
export function holdsTables({ code, canonical, participle, inflections }: ModelType): boolean {
  const part = code.replace(/-\d+$/, '');
  return (
    !canonical && !participle && inflections.length > 0 && inflections.every(({ key }) => partOfSpeech(key) === part)
  );
}
