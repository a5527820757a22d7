import { Module } from '@nestjs/common';
import { Catalogues } from './varieties/catalogue.js';

@Module({ providers: [Catalogues], exports: [Catalogues] })
export class RegistryModule {}
