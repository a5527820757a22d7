export { packDataset } from './cldf/pack-dataset.js';
export * from './formats.js';
export * from './limits.js';
export type * from './reader.js';
export { openSource, type OpenSource } from './sources/open-source.js';
export { packFolder } from './sources/pack-folder.js';
export { openText } from './text/text-file.js';
export type * from './writer.js';
