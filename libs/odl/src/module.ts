import { Module } from '@nestjs/common';
import { LexiconModule } from '#lexicon';
import { RegistryModule } from '#registry';
import { scriptHandlers } from './scripts/index.js';
import { featureSearchHandlers } from './search/index.js';

@Module({ imports: [RegistryModule, LexiconModule], providers: [...scriptHandlers, ...featureSearchHandlers] })
export class OdlModule {}
