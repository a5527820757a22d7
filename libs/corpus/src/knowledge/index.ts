import type { Feature } from '#lexicon';
import { ChangeStatementHandler, LoadStatementsHandler } from './change-statements.js';
import { statementDocuments } from './kinds.js';
import { Languages } from './languages.js';
import { ListStatementsHandler } from './list-statements.js';
import { SetUpEnglishHandler } from './set-up-english.js';

export { ChangeStatement, LoadStatements, stageStatements, USUAL_RULES_APPROVER } from './change-statements.js';
export { statementDocuments } from './kinds.js';
export { Languages, type Language } from './languages.js';
export { ListStatements, ShownStatement } from './list-statements.js';
export { SetUpEnglish, SetupResult } from './set-up-english.js';
export { STATEMENT_LIMITS, statementKey, StatementKindName, StatementName } from './statement.js';

export const knowledgeFeature: Feature = {
  handlers: [Languages, ChangeStatementHandler, LoadStatementsHandler, ListStatementsHandler, SetUpEnglishHandler],
  documents: [statementDocuments],
};
