export * from './element.js';
export type { Choose } from './parser.js';
export * from './writing.js';
export * from './xml-file.js';
