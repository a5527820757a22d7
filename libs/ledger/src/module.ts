import { Module } from '@nestjs/common';
import { VerifyHandler } from './audit/verify.js';

@Module({ providers: [VerifyHandler] })
export class LedgerModule {}
