import { EntitySchema } from 'typeorm';
import type { VarietyUid } from '#core';
import { VERSIONED_COLUMNS, type Versioned } from '#ledger';

export interface FormRow extends Versioned {
  lexeme: number;
  /** Which of the lexeme's models, from 0. */
  model: number;
  /** The participle that it is declined from, or empty. */
  participle: string;
  type: string;
  inflection: string;
  variant: number;
  accented: string;
  recommended: boolean;
  listed: boolean;
  approver: string;
  variety: VarietyUid;
  lemma: string;
  /** The lexeme's description. */
  homonym: string | null;
  text: string;
  spelled: string;
  bare: string;
}

const TEXT = { type: 'text', collation: 'C' } as const;

/** One row for each inflected form. A lexeme's name never changes, so it stands here and an analysis needs no join. */
export const Forms = new EntitySchema<FormRow>({
  name: 'forms',
  columns: {
    lexeme: { type: 'bigint', primary: true },
    model: { type: 'integer', primary: true },
    participle: { ...TEXT, primary: true },
    type: { ...TEXT, primary: true },
    inflection: { ...TEXT, primary: true },
    variant: { type: 'integer', primary: true },
    ...VERSIONED_COLUMNS,
    added: { ...VERSIONED_COLUMNS.added, primary: true },
    recommended: { type: 'boolean' },
    listed: { type: 'boolean' },
    accented: TEXT,
    approver: TEXT,
    variety: TEXT,
    lemma: TEXT,
    homonym: { ...TEXT, nullable: true },
    text: TEXT,
    spelled: TEXT,
    bare: TEXT,
  },
});
