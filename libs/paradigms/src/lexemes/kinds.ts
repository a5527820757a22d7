import type { DocumentKind } from '#lexicon';
import { lexemeKey, type Lexeme } from './lexeme.js';

export const lexemes: DocumentKind<Lexeme> = {
  name: 'lexeme',
  owner: 'approver',
  events: { asserted: 'LexemeAsserted', retracted: 'LexemeRetracted' },
  keyOf: lexemeKey,
  titleOf: ({ text, description }) => (description === undefined ? text : `${text} (${description})`),
  expressionOf: ({ variety, text }) => ({ variety, text }),
};
