import type { DocumentKind } from '#lexicon';
import { checkParadigms } from '../models/check.js';
import { LEXEME, lexemeKey, lexemeTitle, type Lexeme } from './lexeme.js';

export const lexemes: DocumentKind<Lexeme> = {
  name: LEXEME,
  owner: 'approver',
  events: { asserted: 'LexemeAsserted', retracted: 'LexemeRetracted' },
  keyOf: lexemeKey,
  titleOf: lexemeTitle,
  check: checkParadigms,
  expressionOf: ({ variety, text }) => ({ variety, text }),
};
