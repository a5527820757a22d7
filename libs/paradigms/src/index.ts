export * from './definitions/index.js';
export * from './dexonline/index.js';
export * from './forms/index.js';
export * from './learning/index.js';
export * from './lexemes/index.js';
export * from './models/index.js';
export * from './pictures/index.js';
export * from './module.js';
