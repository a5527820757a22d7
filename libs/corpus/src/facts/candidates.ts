import { held, type View } from '#ledger';
import type { TextRow } from '../texts/tables.js';
import { fold } from '../texts/text.js';
import type { Relation } from './schema/schema.js';
import { wordsOf } from './values.js';

const unitsWhere = (condition: string) =>
  `t.id in (select text_id from text_units u where variety = $2 and ${held('u')} and (${condition}))`;

/**
 * The texts that can hold a fact about these names, by the indexes of the encoded units. A name is found by its last
 * word, which every match shares. With no name, a text needs a trigger, unless the relation can do without one.
 */
export function candidateTexts(
  { sql, revision }: View,
  { variety, text }: { variety: string; text?: string },
  relation: Relation,
  names: string[],
): Promise<TextRow[]> {
  const values: unknown[] = [revision, variety, text];
  const list = (words: string[]) => `$${values.push(words)}::text[]`;
  const conditions = names.map((name) => {
    const spellings = list(spellingsOf(name));
    return unitsWhere(`folded = any(${spellings}) or part_forms && ${spellings}`);
  });
  if (names.length === 0 && !relation.lifespan && !relation.beside) {
    const firsts = relation.triggers.flatMap(([first = '']) => [first, `${first}.`]);
    const words = list(firsts.map((word) => word.replace(/^root\((.*)\)$/, '$1')));
    conditions.push(unitsWhere(['folded', 'lemma', 'root'].map((key) => `${key} = any(${words})`).join(' or ')));
  }
  return sql.rows<TextRow>(
    `select * from texts t where variety = $2 and ($3::text is null or name = $3) and ${held('t')}
     ${conditions.map((condition) => `and ${condition}`).join(' ')} order by name`,
    values,
  );
}

/** The scanner may have kept the word whole, or cut it at a hyphen or an apostrophe, or left it a full stop. */
function spellingsOf(name: string): string[] {
  const last = wordsOf(name).at(-1) ?? '';
  const written = fold(name.trim()).split(' ').at(-1) ?? '';
  const spellings = [last, written, ...last.split("'").slice(0, 1)].flatMap((word) => [word, `${word}.`]);
  return spellings.flatMap((word) => [fold(word), fold(word.replaceAll("'", '’'))]);
}
