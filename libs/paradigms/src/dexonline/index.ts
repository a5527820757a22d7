import type { Feature } from '#lexicon';
import { ImportDexonlineHandler } from './import-dexonline.js';

export { ImportDexonline } from './import-dexonline.js';
export { DexonlineOutcome, type DexonlineResult } from './result.js';

export const dexonlineFeature: Feature = { handlers: [ImportDexonlineHandler] };
