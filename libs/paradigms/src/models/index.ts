import type { Feature } from '#lexicon';
import { DefineGrammarHandler, RetractFromGrammarHandler } from './commands.js';
import { models, modelTypes } from './kinds.js';
import { PreviewGrammarHandler } from './preview.js';
import { GetFromGrammarHandler, ListGrammarHandler } from './queries.js';

export { DefineGrammar, RetractFromGrammar } from './commands.js';
export { Exponent, GrammarDraft, learnCells, ModelDraft, Trial, tryOn } from './draft.js';
export { AccentedForm, Model, MODEL, MODEL_TYPE, ModelNumber, ModelType, TypeCode } from './model.js';
export { AffectedLexeme, PreviewGrammar } from './preview.js';
export { GetFromGrammar, ListGrammar } from './queries.js';

export const modelsFeature: Feature = {
  handlers: [
    DefineGrammarHandler,
    RetractFromGrammarHandler,
    PreviewGrammarHandler,
    ListGrammarHandler,
    GetFromGrammarHandler,
  ],
  documents: [modelTypes, models],
};
