import { Module } from '@nestjs/common';
import { LexiconModule } from '#lexicon';
import { RegistryModule } from '#registry';
import { coverageFeature } from './coverage/index.js';
import { lexiconFeature } from './lexicon/index.js';
import { profilesFeature } from './profiles/index.js';
import { tsqlFeature } from './tsql/index.js';

const FEATURES = [profilesFeature, tsqlFeature, coverageFeature, lexiconFeature];

export const tsdbDocuments = FEATURES.flatMap(({ documents = [] }) => documents);
export const tsdbProjections = FEATURES.flatMap(({ projections = [] }) => projections);

@Module({ imports: [RegistryModule, LexiconModule], providers: FEATURES.flatMap(({ handlers }) => handlers) })
export class TsdbModule {}
