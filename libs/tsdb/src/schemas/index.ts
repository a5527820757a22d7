export * from './keys.js';
export * from './postgres-names.js';
export * from './print.js';
export * from './read.js';
export type * from './schema.js';
export * from './sql.js';
