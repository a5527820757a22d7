import type { VarietyText, VarietyUid } from '#core';
import type { View } from '#ledger';
import { degradedBeginnings, degradedKey } from '../expressions/degrade.js';
import { isInUse, usesExpression } from '../meanings/tables.js';
import { beginsWith, endsWith, literally, within, type Bind } from './conditions.js';
import { anchorsOf, slipsAllowed, slipsBetween } from './slips.js';
import { fits, isPattern, withPunctuationOf } from './wildcards.js';

export interface Sought {
  text: string;
  degraded: string;
  variety?: VarietyUid;
  findLemmas(view: View): Promise<VarietyText[]>;
}

/** SQL about a row `e` of `expressions`. */
export interface Selection {
  /** Stands in for that table. A row without an ID is listed although no meaning has it. */
  from?: (bind: Bind) => string;
  where: (bind: Bind) => string;
  /** An integer, least first. Within a rank, the order is that of the degraded texts. */
  rank?: (bind: Bind) => string;
}

interface Tier {
  match: string;
  /** Gives nothing if the tier does not apply. It is asked only when the tiers before it have not filled the page. */
  select(sought: Sought, view: View): Selection | undefined | Promise<Selection | undefined>;
}

/** The ways to match, best first. An expression is listed in the first that it meets. */
export const TIERS = [
  { match: 'exact', select: exact },
  { match: 'degraded', select: alike },
  { match: 'lemma', select: lemma },
  { match: 'prefix', select: prefix },
  { match: 'wildcard', select: wildcard },
  { match: 'typo', select: typo },
] as const satisfies Tier[];

function exact({ text, degraded }: Sought): Selection {
  return { where: (bind) => `e.degraded = ${bind(degraded)} and e.text = ${bind(text)}` };
}

function alike({ text, degraded }: Sought): Selection | undefined {
  if (!degraded) return undefined;
  // "how are you?" is like "How are you?", but "c?t" is not like "CT".
  const marks = withPunctuationOf(text.replace(/[^*?]/g, ''));
  return { where: (bind) => `e.degraded = ${bind(degraded)} and e.text like ${bind(marks)}` };
}

async function lemma(sought: Sought, view: View): Promise<Selection | undefined> {
  const lemmas = await sought.findLemmas(view);
  if (lemmas.length === 0) return undefined;
  const json = JSON.stringify(lemmas.map((each) => ({ ...each, degraded: degradedKey(each.text) })));
  const rows = (bind: Bind) =>
    `json_to_recordset(${bind(json)}) as l (variety text collate "C", text text collate "C", degraded text collate "C")`;
  return {
    from: (bind) => `(
      select l.*, (select x.id from expressions x where (x.variety, x.text) = (l.variety, l.text) and ${isInUse('x')})
      from ${rows(bind)})`,
    where: (bind) => `(e.variety, e.text) in (select variety, text from ${rows(bind)})`,
  };
}

function prefix({ text, degraded }: Sought): Selection | undefined {
  if (isPattern(text)) return undefined;
  if (degraded) return { where: (bind) => beginsWith(degradedBeginnings(text), bind) };
  // Keyboards differ on whether an emoji ends in a variation selector.
  const pattern = `${literally(text.replace(/(?<=.)\uFE0F$/u, ''))}%`;
  return {
    where: (bind) => `(e.variety, e.text) in (
      select a.variety, a.text from assertions a where ${usesExpression('a')} and a.text like ${bind(pattern)})`,
  };
}

function wildcard({ text }: Sought): Selection | undefined {
  return isPattern(text) ? { where: (bind) => fits(text, bind) } : undefined;
}

async function typo({ text, degraded, variety }: Sought, { sql }: View): Promise<Selection | undefined> {
  const allowed = isPattern(text) ? 0 : slipsAllowed(degraded);
  if (allowed === 0) return undefined;
  const { beginning, ending, swapped } = anchorsOf(degraded);
  const values: unknown[] = [degraded, allowed, swapped];
  const bind: Bind = (value) => `$${values.push(value)}`;
  // Each letter that the typed word lacks is a slip, which rules out most rows before they are sent.
  const plausible = `${within('e', variety, bind)} and length(e.degraded) between length($1) - $2 and length($1) + $2
                     and length(translate(e.degraded, $1, '')) <= $2`;
  const candidates = await sql.rows<{ word: string }>(
    `select e.degraded as word from expressions e where ${beginsWith([beginning], bind)} and ${plausible}
     union select e.degraded from expressions e where ${endsWith(ending, bind)} and ${plausible}
     union select $3`,
    values,
  );
  const measured = candidates.map(({ word }) => ({ word, slips: slipsBetween(degraded, word) }));
  const upTo = (most: number) => measured.filter(({ slips }) => slips <= most).map(({ word }) => word);
  return {
    where: (bind) => `e.degraded = any(${bind(upTo(allowed))})`,
    rank: (bind) => `case when e.degraded = any(${bind(upTo(1))}) then 1 else 2 end`,
  };
}
