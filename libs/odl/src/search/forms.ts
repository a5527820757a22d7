import { z } from 'zod';
import type { VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { FEATURES } from '../scripts/stored.js';
import type { Spelling } from './tables.js';

/** The forms of a variety that have one of some spellings. */
export interface Selection {
  variety: VarietyUid;
  spellings: Spelling[];
  text?: string;
  approver?: { id: number; label: string };
}

export interface FoundForm extends Spelling {
  text: string;
  /** Of the meaning or the lexeme. */
  id: number;
  approver: string;
  lemma: string | null;
}

/** The text, the ID, the source and the spelling. */
export const FormKey = z.tuple([z.string(), z.int(), z.string(), z.string()]);
export type FormKey = z.infer<typeof FormKey>;

const DENOTATIONS = `
  assertions a where a.kind = 'metadatum' and a.variable = '${FEATURES}' and a.variety = $2 and ${held('a')}
    and ($5::text is null or a.text = $5) and ($6::bigint is null or a.approver = $6)`;
const GENERATED = `
  forms f where f.variety = $2 and ${held('f')} and ($5::text is null or f.text = $5) and ($7::text is null or f.approver = $7)`;

const COUNT = `
  select (select count(*) from ${DENOTATIONS} and a.value = any($3)) +
         (select count(*) from (select distinct inflection, text, lexeme from ${GENERATED} and inflection = any($4)) f) as total`;

function stretch(text: string, id: string, source: Spelling['source']): string {
  return `${text} >= $8 and ($12::text is null or ${text} <= $12)
          and (${text}, ${id}, '${source}' collate "C", s.spelling collate "C") > ($8, $9, $10, $11)
          order by ${text}, ${id} limit $13`;
}

/** Up to $13 forms of each spelling, each from one stretch of an index, and of those the first $14. */
const MERGED = `
  select *, coalesce(name, (select label from approvers p where p.id = number limit 1)) as approver from (
    select 'denotation' collate "C" as source, s.spelling collate "C" as spelling, a.*
    from unnest($3::text[]) as s (spelling), lateral (
      select a.text, a.meaning as id, a.approver as number, null::text as name, null::text as lemma from ${DENOTATIONS}
      and hashtext(a.value) = hashtext(s.spelling) and a.value = s.spelling and ${stretch('a.text', 'a.meaning', 'denotation')}) a
    union all
    select 'inflection', s.spelling, f.* from unnest($4::text[]) as s (spelling), lateral (
      select distinct on (f.text, f.lexeme) f.text, f.lexeme, null::bigint, f.approver, f.lemma from ${GENERATED}
      and f.inflection = s.spelling and ${stretch('f.text', 'f.lexeme', 'inflection')}) f
    order by text, id, source, spelling limit $14) found
  order by text, id, source, spelling`;

function valuesOf({ revision }: View, { variety, spellings, text, approver }: Selection): unknown[] {
  const of = (wanted: Spelling['source']) => [
    ...new Set(spellings.flatMap(({ source, spelling }) => (source === wanted ? spelling : []))),
  ];
  return [revision, variety, of('denotation'), of('inflection'), text, approver?.id, approver?.label];
}

export async function countForms(view: View, selection: Selection): Promise<number> {
  return (await view.sql.one<{ total: number }>(COUNT, valuesOf(view, selection))).total;
}

/**
 * The first forms in the order of their texts. Any one spelling might supply them all, but to read that many of each
 * would be slow. So a few of each are read first. Only the spellings that lead then can matter, and if those few fill
 * the page, no form that is wanted lies beyond their last.
 */
export async function firstForms(view: View, selection: Selection, count: number, after: FormKey = ['', 0, '', '']) {
  const read = (spellings: Spelling[], ofEach: number, upTo?: string) =>
    view.sql.rows<FoundForm>(MERGED, [...valuesOf(view, { ...selection, spellings }), ...after, upTo, ofEach, count]);
  const few = Math.ceil((2 * count) / selection.spellings.length);
  if (few >= count) return read(selection.spellings, count);
  const leading = await read(selection.spellings, few);
  return read(leading, count, leading[count - 1]?.text);
}

/** The first form of each spelling. */
export function examplesOf(view: View, selection: Selection): Promise<FoundForm[]> {
  return view.sql.rows(MERGED, [...valuesOf(view, selection), '', 0, '', '', null, 1, null]);
}
