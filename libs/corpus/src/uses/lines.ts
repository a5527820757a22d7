import { held, type View } from '#ledger';
import { fold } from '../texts/text.js';
import type { ConcordanceLine } from './answers.js';

/** Where a match lies: from one token to another, each given by its unit and by its place among the unit's parts. */
export interface Match {
  text_id: number;
  sentence: number;
  first: [position: number, part: number];
  last: [position: number, part: number];
}

interface Edge {
  /** From the start of its sentence. */
  start: number;
  surface: string;
  parts: string[] | null;
}

type Row = Pick<ConcordanceLine, 'text' | 'approver' | 'sentence' | 'wordClass'> & {
  content: string;
  first: Edge;
  last: Edge;
};

/** The place of a part that stands for all of its unit. */
export const WHOLE = 0;

const edge = (unit: string) =>
  `json_build_object('start', ${unit}.start - s.start, 'surface', ${unit}.surface, 'parts', ${unit}.part_forms)`;

const SURROUNDINGS = `
  select t.name as text, t.approver, m.sentence, a.class as "wordClass", s.content,
         ${edge('a')} as first, ${edge('z')} as last
  from unnest($2::bigint[], $3::int[], $4::int[], $5::int[]) with ordinality m (text_id, sentence, first, last, rank)
  join texts t on t.id = m.text_id and ${held('t')}
  join text_sentences s on (s.text_id, s.sentence) = (m.text_id, m.sentence) and ${held('s')}
  join text_units a on (a.text_id, a.sentence, a.position) = (m.text_id, m.sentence, m.first) and ${held('a')}
  join text_units z on (z.text_id, z.sentence, z.position) = (m.text_id, m.sentence, m.last) and ${held('z')}
  order by m.rank`;

/** A line for each match, in their order, with up to so many characters on either side. */
export async function linesOf({ sql, revision }: View, matches: Match[], context: number): Promise<ConcordanceLine[]> {
  const rows = await sql.rows<Row>(SURROUNDINGS, [
    revision,
    matches.map(({ text_id }) => text_id),
    matches.map(({ sentence }) => sentence),
    matches.map(({ first }) => first[0]),
    matches.map(({ last }) => last[0]),
  ]);
  return rows.map(({ content, first, last, ...line }, index) => {
    const [start] = spanOf(first, matches[index]?.first[1] ?? WHOLE);
    const [, end] = spanOf(last, matches[index]?.last[1] ?? WHOLE);
    // A cut may fall between the halves of a character.
    const left = content.slice(Math.max(0, start - context), start).replace(/^\p{Cs}/u, '');
    const right = content.slice(end, end + context).replace(/\p{Cs}$/u, '');
    return { ...line, left, match: content.slice(start, end), right };
  });
}

/** Parts are stored folded, which may change their length, so each is sought again in the unit's own text. */
function spanOf({ start: offset, surface, parts }: Edge, part: number): [start: number, end: number] {
  let [start, end] = part === WHOLE || !parts ? [0, surface.length] : [0, 0];
  for (const form of parts?.slice(0, part) ?? []) {
    start = surface.length - surface.slice(end).trimStart().length;
    end = start;
    while (end < surface.length && fold(surface.slice(start, end)) !== form) end++;
  }
  return [offset + start, offset + end];
}
