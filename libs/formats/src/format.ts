import type { Reader } from './reader.js';
import type { Writer } from './writer.js';

/** A format is a folder that exports one of these, and a line in `formats.ts`. */
export interface Format {
  reader?: Reader;
  writer?: Writer;
}
