import type { Feature } from '#lexicon';
import { SelectRowsHandler } from './select-rows.js';

export { SelectedRows, SelectRows } from './select-rows.js';
export { MAX_QUERY_LENGTH } from './syntax.js';

export const tsqlFeature: Feature = { handlers: [SelectRowsHandler] };
