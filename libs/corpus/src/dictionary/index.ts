export * from './codes.js';
export * from './denotations.js';
export * from './dictionary.js';
export * from './english-words.js';
export * from './forms.js';
export * from './wordnet.js';
export * from './words.js';
