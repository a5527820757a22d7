export type { CopyRow } from './copy-text.js';
export * from './database.js';
export * from './sql.js';
