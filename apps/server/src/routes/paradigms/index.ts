import { DexonlineController } from './dexonline.js';
import { FormsController } from './forms.js';
import { LearningController } from './learning.js';
import { LexemesController } from './lexemes.js';
import { ModelsController } from './models.js';
import { PicturesController } from './pictures.js';

export const paradigmControllers = [
  ModelsController,
  LexemesController,
  FormsController,
  LearningController,
  PicturesController,
  DexonlineController,
];
