export * from './coverage/index.js';
export * from './files/index.js';
export * from './lexicon/index.js';
export * from './module.js';
export * from './profiles/index.js';
export * from './schemas/index.js';
export * from './tsql/index.js';
