import type { Projection } from '#ledger';
import { ListUnlabelledHandler } from './list-unlabelled.js';
import { bundlesProjection, featuresProjection } from './projection.js';
import { SearchFeaturesHandler } from './search-features.js';

export { ListUnlabelled, UnlabelledBundle, UnlabelledBundles } from './list-unlabelled.js';
export { FullForm, FullForms, SearchFeatures } from './search-features.js';

export const odlProjections: Projection[] = [featuresProjection, bundlesProjection];
export const featureSearchHandlers = [ListUnlabelledHandler, SearchFeaturesHandler];
