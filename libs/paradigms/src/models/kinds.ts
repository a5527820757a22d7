import type { DocumentKind } from '#lexicon';
import { modelKey, type Model, type ModelType } from './model.js';

export const modelTypes: DocumentKind<ModelType> = {
  name: 'model type',
  owner: 'variety',
  events: { asserted: 'ModelTypeDefined', retracted: 'ModelTypeRemoved' },
  keyOf: ({ code }) => code,
  titleOf: ({ code }) => code,
};

export const models: DocumentKind<Model> = {
  name: 'model',
  owner: 'variety',
  events: { asserted: 'ModelDefined', retracted: 'ModelRemoved' },
  keyOf: modelKey,
  titleOf: (model) => `${modelKey(model)} (${model.exponent})`,
};
