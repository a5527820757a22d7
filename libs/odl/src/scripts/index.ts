import type { DocumentKind } from '#lexicon';
import { scripts } from './kind.js';
import { ExpandFeaturesHandler, GetScriptHandler } from './queries.js';
import { SetScriptHandler } from './set-script.js';

export { Outline, outlineOf } from './outline.js';
export { ExpandFeatures, GetScript, ShownFeatures, ShownScript } from './queries.js';
export { SetScript } from './set-script.js';

export const odlDocuments: DocumentKind[] = [scripts];
export const scriptHandlers = [ExpandFeaturesHandler, GetScriptHandler, SetScriptHandler];
