import type { Feature } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { AnalyzeWordsHandler } from './analyze.js';
import { FindLemmasHandler } from './find-lemmas.js';
import { ListParadigmsHandler } from './list-paradigms.js';
import { formsProjection } from './projection.js';
import { rederiveForms } from './regenerate.js';
import { ReportLexemesHandler } from './report-lexemes.js';
import { SearchFormsHandler } from './search-forms.js';
import { ExportWordListHandler } from './word-list.js';

export { AnalyzedWords, AnalyzeWords, MAX_ANALYZED_WORDS } from './analyze.js';
export { ListParadigms, ShownParadigm } from './list-paradigms.js';
export { Analysis, DIACRITICS } from './matching.js';
export { formsProjection } from './projection.js';
export { CONCERNS, ReportedLexeme, ReportLexemes } from './report-lexemes.js';
export { SearchForms } from './search-forms.js';
export { spelled } from './spelling.js';
export { ExportWordList } from './word-list.js';

export const formsFeature: Feature = {
  handlers: [
    AnalyzeWordsHandler,
    ExportWordListHandler,
    FindLemmasHandler,
    ListParadigmsHandler,
    ReportLexemesHandler,
    SearchFormsHandler,
  ],
  // Lexemes are registered here, since their forms must be derived again whenever they are replayed.
  documents: [{ ...lexemes, rederive: rederiveForms }],
  projections: [formsProjection],
};
