import { held, type View } from '#ledger';
import { approvers, type Catalogue } from '#registry';
import type { Lookup, TranslationOptions } from './translation.js';

/** Refuses a name that stands for nothing, which would otherwise look like a word with no translation. */
export async function lookupOf(view: View, catalogue: Catalogue, options: TranslationOptions): Promise<Lookup> {
  for (const label of new Set(options.approver)) await approvers.get(view, label);
  return { ...options, from: catalogue.resolve(options.from), to: options.to && catalogue.resolve(options.to) };
}

/** The first six parameters of a statement that starts from a text. */
export function startingFrom({ revision }: View, text: string, lookup: Lookup): unknown[] {
  return [revision, text, lookup.from, ...filtersOf(lookup)];
}

/** Parameters 4 to 6, which `admitted` reads. */
export function filtersOf({ approver, minQuality = 0, licenses }: Lookup): unknown[] {
  return [approver, minQuality, licenses];
}

/** Varieties are given as a range, so that one statement and one plan serve a single target and all of them. */
export function targetRange({ to }: Lookup): [string, string] {
  return [to ?? 'aaa-000', to ?? 'zzz-999'];
}

/** SQL: this row of `approvers` holds, and passes the filters among those parameters. */
export function admitted(alias: string): string {
  return `${held(alias)} and ($4::text[] is null or ${alias}.label = any($4)) and ${alias}.quality >= $5
          and ($6::text[] is null or coalesce(${alias}.license, 'na') = any($6))`;
}

/** SQL for an approver's group. One that has none is a group of its own. */
export function groupOf(alias: string): string {
  return `coalesce(${alias}.source_group, -${alias}.id)`;
}

/** SQL for the word classes of a denotation, as an array. */
export function wordClassesOf(alias: string): string {
  return `array(select c.value from assertions c
                where c.meaning = ${alias}.meaning and c.variety = ${alias}.variety and c.kind = 'wordClass'
                  and c.text = ${alias}.text and ${held('c')})`;
}
