import type { Feature } from '#lexicon';
import { AskFactsHandler, ListRelationsHandler } from './queries.js';

export { FactAnswers, VirtualRelations } from './answers.js';
export { MAX_QUESTION_LENGTH } from './quel/syntax.js';
export { AskFacts, ListRelations } from './queries.js';

export const factsFeature: Feature = { handlers: [AskFactsHandler, ListRelationsHandler] };
