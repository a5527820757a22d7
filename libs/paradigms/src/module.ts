import { Module } from '@nestjs/common';
import { LexiconModule } from '#lexicon';
import { RegistryModule } from '#registry';
import { definitionsFeature } from './definitions/index.js';
import { dexonlineFeature } from './dexonline/index.js';
import { formsFeature } from './forms/index.js';
import { learningFeature } from './learning/index.js';
import { lexemesFeature } from './lexemes/index.js';
import { modelsFeature } from './models/index.js';
import { PictureFilesModule } from './pictures/files.js';
import { picturesFeature } from './pictures/index.js';

const FEATURES = [
  modelsFeature,
  lexemesFeature,
  formsFeature,
  learningFeature,
  definitionsFeature,
  picturesFeature,
  dexonlineFeature,
];

export const paradigmDocuments = FEATURES.flatMap(({ documents = [] }) => documents);
export const paradigmProjections = FEATURES.flatMap(({ projections = [] }) => projections);

@Module({
  imports: [RegistryModule, LexiconModule, PictureFilesModule],
  providers: FEATURES.flatMap(({ handlers }) => handlers),
})
export class ParadigmsModule {}
