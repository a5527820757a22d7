import { rm } from 'node:fs/promises';
import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LIMITS, READ_FORMATS, WRITE_FORMATS } from '#formats';
import { ExportApprover, ImportFile } from '#lexicon';
import { Label, line } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { sendFile } from '../http/downloads.js';
import { Answers, API, Commits, MayBeJob } from '../http/openapi.js';
import { ChangeQuery, Flag, Names, ReadQuery, whole } from '../http/parameters.js';
import { receive, TakesFile } from '../http/uploads.js';
import { Jobs } from '../jobs/jobs.js';
import { Settings } from '../settings.js';
import { BusController } from './bus-controller.js';
import { ChangeResult } from './results.js';

const ImportQuery = ChangeQuery.extend({
  name: line(255)
    .default('upload')
    .describe('The file’s name. It helps to tell the format, and is kept in the commit.'),
  format: z.enum(READ_FORMATS).optional().describe('Detected if left out.'),
  varieties: Names.optional().describe('The varieties, in order, of a file that does not name them.'),
  encoding: line(40).optional().describe('For a file in a legacy code page, such as windows-1250.'),
  quality: whole(0, 9).optional(),
  add: Flag.optional().describe('Only add; retract nothing that the file lacks.'),
  skipInvalid: Flag.optional().describe('Import the sound entries, and list the others as warnings.'),
  force: Flag.optional().describe('Allow a refresh to retract more than half of the approver.'),
});

const ExportQuery = ReadQuery.extend({ format: z.enum(WRITE_FORMATS) });

@ApiTags('Files')
@Controller(`${API}/approvers/:label`)
export class FilesController extends BusController {
  constructor(
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('imports')
  @Commits('Import a file, or refresh the approver from it: all or nothing, and only the difference', ChangeResult)
  @TakesFile('The file itself. Send a folder as a zip.')
  @MayBeJob()
  async importFile(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: ImportQuery }) query: z.infer<typeof ImportQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const upload = { ...(await receive(caller.request, this.settings.scratch, LIMITS.fileBytes)), name: query.name };
    return this.jobs.run('import', caller, reply, async ({ signal, onProgress }) => {
      try {
        const audit = { ...caller.audit(query, upload.sha256), signal };
        return await this.commands.execute(new ImportFile(audit, label, upload, { ...query, onProgress }));
      } finally {
        await rm(upload.path, { force: true });
      }
    });
  }

  @Get('export')
  @Answers('An approver’s assertions as a file, in a stable order. `Lexledger-Losses` tells what the format drops')
  @ApiProduces('application/octet-stream')
  async exportApprover(
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: ExportQuery }) query: z.infer<typeof ExportQuery>,
    @Res() reply: FastifyReply,
  ) {
    const file = await this.queries.execute(new ExportApprover(label, query.format, query));
    void reply.header('lexledger-revision', file.revision);
    void reply.header('lexledger-losses', encodeURIComponent(JSON.stringify(file.losses)));
    await sendFile(reply, file.name, file.mediaType, file.content);
  }
}
