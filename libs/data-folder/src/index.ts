export { DataFolder } from './data-folder.js';
export type { Guest, Host } from './hosting/enter.js';
export { type EmbeddedPostgres, type PostgresOptions, startPostgres } from './postgres/start.js';
export { keepPostgres } from './postgres/keep.js';
