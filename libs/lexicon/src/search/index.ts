import { BrowseVarietyHandler } from '../expressions/browse.js';
import { GetExpressionHandler } from '../expressions/get-expression.js';
import { SearchDefinitionsHandler } from './search-definitions.js';
import { SearchExpressionsHandler } from './search-expressions.js';

export { AlphabeticalPage, BrowseVariety } from '../expressions/browse.js';
export { degradedKey } from '../expressions/degrade.js';
export { ExpressionPage, GetExpression, Sense } from '../expressions/get-expression.js';
export { ListedExpression } from '../expressions/listed.js';
export { isInUse } from '../meanings/tables.js';
export { FindLemmas } from './lemmas.js';
export { FoundDefinition, SearchDefinitions } from './search-definitions.js';
export { FoundExpression, SearchExpressions } from './search-expressions.js';

export const searchHandlers = [
  BrowseVarietyHandler,
  GetExpressionHandler,
  SearchDefinitionsHandler,
  SearchExpressionsHandler,
];
