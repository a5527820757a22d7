import { EntitySchema } from 'typeorm';
import type { VarietyUid } from '#core';
import { held, VERSIONED_COLUMNS, type Versioned } from '#ledger';
import type { Bundle } from '../language/index.js';

/** How some words give their features: denotations by the text of a metadatum, generated forms by an inflection's key. */
export interface Spelling {
  source: 'denotation' | 'inflection';
  spelling: string;
}

interface Keyed extends Spelling {
  variety: VarietyUid;
  /** Of the source and the spelling, which may be too long for an index. */
  digest: string;
}

export interface BundleRow extends Keyed, Versioned {
  bits: string;
  features: string;
  bundle: Bundle;
  label: string | null;
}

const TEXT = { type: 'text', collation: 'C' } as const;
const KEYED = { variety: { ...TEXT, primary: true }, digest: { ...TEXT, primary: true }, source: TEXT, spelling: TEXT };

/**
 * What each spelling comes to under one version of a script. Millions of forms share hundreds of these rows, so a
 * search tests only these, and a new script rewrites only these.
 */
export const Bundles = new EntitySchema<BundleRow>({
  name: 'bundles',
  columns: {
    ...KEYED,
    ...VERSIONED_COLUMNS,
    added: { ...VERSIONED_COLUMNS.added, primary: true },
    bits: { type: 'bit varying' },
    features: TEXT,
    bundle: { type: 'json' },
    label: { ...TEXT, nullable: true },
  },
});

/** How many forms have a spelling, from a revision on. Nothing is counted while a variety has no script. */
export const SpellingCounts = new EntitySchema<Keyed & { revision: number; forms: number }>({
  name: 'spelling_counts',
  columns: { ...KEYED, revision: { type: 'integer', primary: true }, forms: { type: 'bigint' } },
});

/** SQL: how many forms have the digest of this row, in variety $2 at revision $1. */
export function formsWith(alias: string): string {
  return `coalesce((select c.forms from spelling_counts c where c.variety = $2 and c.digest = ${alias}.digest
                    and c.revision <= $1 order by c.revision desc limit 1), 0)`;
}

/** Materialized, so that no mask meets the bits of another script, which differ in length. */
export const BUNDLES = `
  with own as materialized (select * from bundles b where variety = $2 and ${held('b')})
  select source, spelling, features, bundle, label, ${formsWith('own')} as forms from own`;

export type CountedBundle = Pick<BundleRow, keyof Spelling | 'features' | 'bundle' | 'label'> & { forms: number };
