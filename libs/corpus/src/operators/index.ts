import type { Feature } from '#lexicon';
import { EvaluateExpressionHandler } from './evaluate-expression.js';
import { operatorsProjection } from './projection.js';

export { Evaluated, EvaluateExpression } from './evaluate-expression.js';
export { MAX_EXPRESSION_LENGTH as MAX_LEXICAL_EXPRESSION_LENGTH } from './syntax.js';

export const operatorsFeature: Feature = { handlers: [EvaluateExpressionHandler], projections: [operatorsProjection] };
