import { Controller, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LIMITS } from '#formats';
import { DexonlineOutcome, ImportDexonline } from '#paradigms';
import { Label, line } from '#registry';
import { Caller, Calling } from '../../http/caller.js';
import { API, Commits, MayBeJob } from '../../http/openapi.js';
import { Flag, WriteQuery } from '../../http/parameters.js';
import { ProblemSchema } from '../../http/problem-details.js';
import { TakesFile } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';

const DumpQuery = WriteQuery.extend({
  name: line(255).default('upload').describe('The file’s name, which is kept in the commits.'),
  dryRun: Flag.optional().describe('Check the dump and count what would change, but record nothing.'),
  skipInvalid: Flag.optional().describe('Make temporary the lexemes that their models do not fit, and skip bad rows.'),
  force: Flag.optional().describe('Allow a refresh to retract more than half of an approver.'),
});

const DexonlineImport = DexonlineOutcome.extend({ problems: z.array(ProblemSchema) }).meta({ id: 'DexonlineImport' });

@ApiTags('Paradigms')
@Controller(API)
export class DexonlineController {
  constructor(private readonly longWork: LongWork) {}

  @Post('approvers/:label/dexonline-imports')
  @Commits('Import a dump of dexonline, or refresh from it: its models, lexemes and sources', DexonlineImport)
  @TakesFile('A mysqldump, plain or gzipped. It is read as data, and never executed.')
  @MayBeJob()
  importDexonline(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: DumpQuery }) query: z.infer<typeof DumpQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: LIMITS.fileBytes };
    return this.longWork.runOnFile('import-dexonline', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new ImportDexonline(audit, label, upload, { ...query, onProgress });
    });
  }
}
