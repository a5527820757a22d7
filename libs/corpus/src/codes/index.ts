export { codeDictionary } from './code-dictionary.js';
export { codingOf } from './coding.js';
export { codesScope } from './events.js';
export { giveCodes } from './give-codes.js';
export { idsIn } from './look-up.js';
export { codesProjection } from './projection.js';
