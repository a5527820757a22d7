import { readFile } from 'node:fs/promises';
import { sharedData } from '../dictionaries.js';

export type Role = 'time' | 'place' | 'other';

export interface Labelled {
  /** The position of its first word. */
  position: number;
  /** Its words, in lower case. */
  form: string;
  /** `P` for a preposition. STREUSLE also labels possessives, infinitives of purpose and idiomatic phrases. */
  category: string;
  role: Role;
}

export interface Review {
  words: string[];
  labelled: Labelled[];
}

const TIMES = ['Time', 'StartTime', 'EndTime', 'Duration', 'Frequency', 'Interval'];
const PLACES = ['Locus', 'Source', 'Goal'];

const collapse = (role: string): Role => (TIMES.includes(role) ? 'time' : PLACES.includes(role) ? 'place' : 'other');

export async function readStreusle(part: 'train' | 'dev'): Promise<Review[]> {
  const source = await readFile(sharedData(`streusle/streusle.ud_${part}.vis`), 'utf8');
  return source
    .trim()
    .split('\n')
    .map((line) => readSentence(line.slice(line.indexOf('\t') + 1)));
}

/** Items are `words|CATEGORY-p.Role:p.Function`. `_` joins words, and at an item's edge it opens or closes a gap. */
function readSentence(line: string): Review {
  const review: Review = { words: [], labelled: [] };
  let gapped: number | undefined;
  for (const item of line.split(/[ ~]+/).filter(Boolean)) {
    const [, joined = item, category = '', role] = /^(.+)\|([A-Z.a-z]+)(?:-p\.(\w+)|-|$)/.exec(item) ?? [];
    const position = (joined.startsWith('_') ? gapped : undefined) ?? review.words.length;
    if (joined.endsWith('_')) gapped = position;
    review.words.push(...joined.split('_').filter(Boolean));
    if (role) review.labelled.push({ position, form: joined.toLowerCase(), category, role: collapse(role) });
  }
  return review;
}
