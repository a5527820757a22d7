import type { Feature } from '#lexicon';
import { CompareStylesHandler } from './compare-styles.js';
import { GetConcordanceHandler } from './concordance.js';
import { GetKeywordsHandler } from './keywords.js';
import { ListUnknownWordsHandler } from './unknown-words.js';

export * from './answers.js';
export { CompareStyles, MAX_COMPARED_TEXTS } from './compare-styles.js';
export { GetConcordance } from './concordance.js';
export { GetKeywords } from './keywords.js';
export { SEARCH_KEYS } from './search-keys.js';
export { ListUnknownWords } from './unknown-words.js';

export const usesFeature: Feature = {
  handlers: [GetConcordanceHandler, ListUnknownWordsHandler, GetKeywordsHandler, CompareStylesHandler],
};
