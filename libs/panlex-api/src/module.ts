import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { AskPanlexHandler } from './ask-panlex.js';

export const panlexApiProjections: Projection[] = [
  {
    name: 'panlex-api',
    version: 1,
    events: {},
    entities: [],
    // IDs rise with insertion, so a range index finds a denotation or definition and costs an import next to nothing.
    lateIndexes: ['create index assertions_by_id on assertions using brin (id)'],
  },
];

@Module({ providers: [AskPanlexHandler] })
export class PanlexApiModule {}
