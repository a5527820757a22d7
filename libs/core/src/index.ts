export * from './batching.js';
export * from './iterables.js';
export * from './limits.js';
export * from './meaning.js';
export * from './pace.js';
export * from './problems.js';
export * from './text.js';
export * from './tokens.js';
