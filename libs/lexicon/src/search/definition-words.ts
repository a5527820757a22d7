import { EntitySchema } from 'typeorm';
import type { VarietyText } from '#core';
import type { Transaction } from '#database';
import { termsOf } from './words.js';

export interface Definition extends VarietyText {
  id: number;
  meaning: number;
}

/** The terms of every definition that was ever asserted, with the key of its row in `assertions`. */
export const DefinitionWords = new EntitySchema<Omit<Definition, 'text'> & { words: string }>({
  name: 'definition_words',
  columns: {
    id: { type: 'bigint', primary: true },
    meaning: { type: 'bigint' },
    variety: { type: 'text', collation: 'C' },
    words: { type: 'tsvector' },
  },
});

/** Takes the definitions of consecutive events. When one approver is replayed, their rows are there already. */
export async function indexDefinitions(transaction: Transaction, definitions: Definition[]): Promise<void> {
  if (definitions.length === 0) return;
  const range = [definitions[0]?.id, definitions.at(-1)?.id];
  await transaction.runBehind('delete from definition_words where id between $1 and $2', range);
  const rows = definitions.map(({ id, meaning, variety, text }) => [id, meaning, variety, termsOf(text)]);
  await transaction.copy('definition_words (id, meaning, variety, words)', [rows]);
}
