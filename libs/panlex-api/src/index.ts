export { AskPanlex } from './ask-panlex.js';
export { PanlexError, type Answer } from './errors.js';
export { LIMITS } from './limits.js';
export * from './module.js';
