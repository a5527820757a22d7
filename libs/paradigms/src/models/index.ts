import type { Feature } from '../feature.js';
import { models, modelTypes } from './kinds.js';

export const modelsFeature: Feature = { handlers: [], documents: [modelTypes, models] };
