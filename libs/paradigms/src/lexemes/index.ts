import type { Feature } from '../feature.js';
import { lexemes } from './kinds.js';

export const lexemesFeature: Feature = { handlers: [], documents: [lexemes] };
