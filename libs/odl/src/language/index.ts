export { FEATURES } from '#core';
export * from './bits.js';
export { bundlesOf, classNamed, countBundles, countLabelled, isOfClass, labelOf, ruleAgainst } from './bundles.js';
export * from './criteria.js';
export { complete, fillIn, readFeatures, writeFeatures, type Features } from './features.js';
export * from './read-script.js';
export * from './script.js';
export * from './survey.js';
export * from './tags.js';
