import type { Feature } from '#lexicon';
import { ExportTablesHandler } from './export-tables.js';
import { InflectFileHandler } from './inflect.js';
import { LearnFileHandler } from './learn-file.js';
import { SuggestModelsHandler } from './suggest-models.js';

export { ExportTables } from './export-tables.js';
export { Inflected, InflectFile } from './inflect.js';
export { LearnFile, type LearnResult } from './learn-file.js';
export { TABLE_LIMITS } from './rows.js';
export { ModelSuggestion, SuggestModels } from './suggest-models.js';

export const learningFeature: Feature = {
  handlers: [LearnFileHandler, InflectFileHandler, SuggestModelsHandler, ExportTablesHandler],
};
