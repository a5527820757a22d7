import type { Feature } from '#lexicon';
import { AssertLexemeHandler, ChangeLexemeHandler } from './commands.js';
import { GetLexemeHandler, ListLexemesHandler } from './queries.js';

export { AssertLexeme, ChangeLexeme, type LexemeResult } from './commands.js';
export { LexemeDraft, LexemePatch } from './draft.js';
export { LEXEME } from './lexeme.js';
export { GetLexeme, LexemeDocument, ListLexemes } from './queries.js';

export const lexemesFeature: Feature = {
  handlers: [AssertLexemeHandler, ChangeLexemeHandler, ListLexemesHandler, GetLexemeHandler],
};
