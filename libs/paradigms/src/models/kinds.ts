import type { DocumentKind } from '#lexicon';
import { MODEL, MODEL_TYPE, modelKey, type Model, type ModelType } from './model.js';

export const modelTypes: DocumentKind<ModelType> = {
  name: MODEL_TYPE,
  owner: 'variety',
  events: { asserted: 'ModelTypeDefined', retracted: 'ModelTypeRemoved' },
  keyOf: ({ code }) => code,
  titleOf: ({ code }) => code,
};

export const models: DocumentKind<Model> = {
  name: MODEL,
  owner: 'variety',
  events: { asserted: 'ModelDefined', retracted: 'ModelRemoved' },
  keyOf: modelKey,
  titleOf: (model) => `${modelKey(model)} (${model.exponent})`,
};
