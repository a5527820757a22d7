import { FactsController } from './facts.js';
import { KnowledgeController } from './knowledge.js';
import { OperatorsController } from './operators.js';
import { TaggingController } from './tagging.js';
import { TextsController } from './texts.js';
import { UsesController } from './uses.js';

export const corpusControllers = [
  KnowledgeController,
  TextsController,
  OperatorsController,
  TaggingController,
  UsesController,
  FactsController,
];
