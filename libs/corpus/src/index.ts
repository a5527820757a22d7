export * from './facts/index.js';
export * from './knowledge/index.js';
export * from './module.js';
export * from './operators/index.js';
export * from './tagging/index.js';
export * from './texts/index.js';
export * from './uses/index.js';
