import type { DocumentKind } from '#lexicon';
import { checkParadigms } from './check.js';
import { MODEL, MODEL_TYPE, modelKey, type Model, type ModelType } from './model.js';

export const modelTypes: DocumentKind<ModelType> = {
  name: MODEL_TYPE,
  owner: 'variety',
  events: { asserted: 'ModelTypeAsserted', retracted: 'ModelTypeRetracted' },
  keyOf: ({ code }) => code,
  titleOf: ({ code }) => code,
  check: checkParadigms,
};

export const models: DocumentKind<Model> = {
  name: MODEL,
  owner: 'variety',
  events: { asserted: 'ModelAsserted', retracted: 'ModelRetracted' },
  keyOf: modelKey,
  titleOf: (model) => `${modelKey(model)} (${model.exponent})`,
  check: checkParadigms,
};
