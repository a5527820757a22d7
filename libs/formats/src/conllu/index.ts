export { readConllu } from './reader.js';
export { conlluComment, conlluItems, type ConlluSentence, type ConlluToken } from './sentence.js';
export { writeConllu, type ConlluDraft } from './writer.js';
