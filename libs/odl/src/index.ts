export * from './language/index.js';
export * from './module.js';
export * from './scripts/index.js';
export * from './search/index.js';
