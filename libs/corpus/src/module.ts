import { Module } from '@nestjs/common';
import { LexiconModule } from '#lexicon';
import { RegistryModule } from '#registry';
import { factsFeature } from './facts/index.js';
import { knowledgeFeature } from './knowledge/index.js';
import { operatorsFeature } from './operators/index.js';
import { taggingFeature } from './tagging/index.js';
import { textsFeature } from './texts/index.js';
import { usesFeature } from './uses/index.js';

const FEATURES = [knowledgeFeature, textsFeature, operatorsFeature, taggingFeature, usesFeature, factsFeature];

export const corpusDocuments = FEATURES.flatMap(({ documents = [] }) => documents);
export const corpusProjections = FEATURES.flatMap(({ projections = [] }) => projections);

@Module({ imports: [RegistryModule, LexiconModule], providers: FEATURES.flatMap(({ handlers }) => handlers) })
export class CorpusModule {}
