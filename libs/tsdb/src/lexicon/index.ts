import type { Feature } from '#lexicon';
import { ExportLexiconProfileHandler } from './export-lexicon-profile.js';

export { ExportLexiconProfile } from './export-lexicon-profile.js';

export const lexiconFeature: Feature = { handlers: [ExportLexiconProfileHandler] };
