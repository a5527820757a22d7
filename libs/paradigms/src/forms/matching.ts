import { z } from 'zod';
import { groupBy, type VarietyUid } from '#core';
import { prepared } from '#database';
import { held, type View } from '#ledger';
import { bare, readingsOf } from './spelling.js';

export const DIACRITICS = ['auto', 'exact', 'ignore'] as const;
export type Diacritics = (typeof DIACRITICS)[number];

export const Analysis = z
  .object({
    lemma: z.string(),
    tags: z.string().describe('The key of the inflection.'),
    form: z.string().describe('As it is written, without accents.'),
    accented: z.string().describe('An apostrophe stands before the stressed vowel.'),
    type: z.string().describe('The model type that has the inflection.'),
    recommended: z.boolean(),
    lexeme: z.int(),
    homonym: z.string().nullable().describe('The lexeme’s description.'),
    approver: z.string(),
    match: z
      .enum(['exact', 'spelling', 'diacritics'])
      .describe('`spelling` differs in case, cedillas, stress or an old orthography; `diacritics` in those too.'),
  })
  .meta({ id: 'Analysis' });
export type Analysis = z.infer<typeof Analysis>;

/** SQL for an analysis of a row `f` of `forms`, but for its match. */
export const ANALYSIS = `
  f.lemma, f.inflection as tags, f.text as form, f.accented, f.type, f.recommended, f.lexeme, f.homonym, f.approver`;

export interface Candidate extends Omit<Analysis, 'match'> {
  variety: VarietyUid;
  spelled: string;
  bare: string;
}

/** A lower rank is a closer match. */
export interface Ranked {
  rank: number;
  variety: VarietyUid;
  analysis: Analysis;
}

/** Two models of a lexeme agree on most forms, and a reader wants each once. */
const CANDIDATES = prepared(`
  select distinct on (f.text, f.lemma, f.lexeme, f.type, f.inflection) ${ANALYSIS}, f.variety, f.spelled, f.bare
  from unnest($2::text[]) as sought (bare), lateral (
    select * from forms f where f.bare = sought.bare and ($3::text is null or f.variety = $3) and ${held('f')} offset 0) f
  order by f.text, f.lemma, f.lexeme, f.type, f.inflection, f.recommended desc, f.model, f.variant`);

/** For each word, the forms that it may stand for, closest first. */
export async function matchesOf(
  { sql, revision }: View,
  words: string[],
  variety: VarietyUid | undefined,
  diacritics: Diacritics = 'auto',
): Promise<Ranked[][]> {
  // Romanian has every reading that another variety has.
  const keysOf = (word: string) => [...new Set(readingsOf(word, variety ?? 'ron-000').map(bare))];
  const keys = words.map(keysOf);
  const rows = await sql.rows<Candidate>(CANDIDATES, [revision, [...new Set(keys.flat())], variety]);
  const candidates = groupBy(rows, (row) => row.bare);
  return words.map((word, index) =>
    (keys[index] ?? [])
      .flatMap((key) => candidates.get(key) ?? [])
      .flatMap((candidate) => rank(word, candidate, diacritics) ?? [])
      .sort((a, b) => a.rank - b.rank),
  );
}

export function closest(matches: Ranked[]): Ranked[] {
  return matches.filter(({ rank }) => rank === matches[0]?.rank);
}

/** A reading that has a diacritic equals no bare form, so it is matched exactly: `carti` finds cărți, `cărti` not. */
function rank(word: string, candidate: Candidate, diacritics: Diacritics): Ranked | undefined {
  const { variety, spelled, bare: key, ...analysis } = candidate;
  const ranked = (match: Analysis['match'], rank: number) => ({ rank, variety, analysis: { ...analysis, match } });
  if (analysis.form === word) return ranked('exact', 0);
  const readings = readingsOf(word, variety);
  if (readings.includes(spelled)) return ranked('spelling', 1 + readings.indexOf(spelled));
  if (diacritics === 'exact') return undefined;
  const index = (diacritics === 'ignore' ? readings.map(bare) : readings).indexOf(key);
  return index < 0 ? undefined : ranked('diacritics', 1 + readings.length + index);
}
