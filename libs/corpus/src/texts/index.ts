import type { Feature } from '#lexicon';
import { codesProjection } from '../codes/index.js';
import { AddTextHandler, EncodeTextHandler, RetractTextHandler } from './commands.js';
import { AnalyseTextHandler, ExplainSentenceHandler } from './explain.js';
import { passageDocuments, textDocuments } from './kinds.js';
import { textsProjection } from './projection.js';
import { GetOriginalHandler, GetTextHandler, ListSentencesHandler, ListTextsHandler } from './queries.js';

export { Explanation, ShownSentence, ShownUnit, TextAnalysis, TextSummary, type ShownToken } from './answers.js';
export { AddText, EncodeText, MAX_TEXT_BYTES, RetractText, USUAL_TEXTS_APPROVER } from './commands.js';
export { AnalyseText, ExplainSentence } from './explain.js';
export { PASSAGE_LENGTH } from './passages.js';
export { GetOriginal, GetText, ListSentences, ListTexts } from './queries.js';
export { findText } from './stored.js';
export type { Passage } from './text.js';

export const textsFeature: Feature = {
  handlers: [
    ...[AddTextHandler, EncodeTextHandler, RetractTextHandler],
    ...[ListTextsHandler, GetTextHandler, GetOriginalHandler, ListSentencesHandler],
    ...[ExplainSentenceHandler, AnalyseTextHandler],
  ],
  documents: [textDocuments, passageDocuments],
  projections: [codesProjection, textsProjection],
};
