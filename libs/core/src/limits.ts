/** The longest texts that the lexicon stores, in UTF-16 code units. An index entry holds about 2,700 bytes. */
export const MAX_LENGTHS = { expression: 500, identifier: 500, definition: 20_000, variable: 200, value: 20_000 };
