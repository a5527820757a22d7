import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiBearerAuth, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LIMITS, READ_FORMATS, WRITE_FORMATS } from '#formats';
import { ExportMeanings, ImportFile, InspectFile, Inspection } from '#lexicon';
import { Label, LicenseCode, line } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { sendFile } from '../http/downloads.js';
import { Answers, API, Commits, MayBeJob } from '../http/openapi.js';
import { ChangeQuery, Flag, Names, ReadQuery, whole } from '../http/parameters.js';
import { ProblemSchema } from '../http/problem-details.js';
import { TakesFile, withUpload } from '../http/uploads.js';
import { LongWork } from '../jobs/long-work.js';
import { Settings } from '../settings.js';
import { BusController } from './bus-controller.js';
import { ChangeResult } from './results.js';

/** A role never holds `=`, but a heading may. */
const Mapping = line(600)
  .regex(/^.+=[^=]+$/, 'must be NAME=ROLE')
  .transform((pair): [string, string] => [
    pair.slice(0, pair.lastIndexOf('=')).trim(),
    pair.slice(pair.lastIndexOf('=') + 1).trim(),
  ]);

const ReadingQuery = z.strictObject({
  name: line(255)
    .default('upload')
    .describe('The file’s name. It helps to tell the format, and is kept in the commit.'),
  format: z.enum(READ_FORMATS).optional().describe('Detected if left out.'),
  varieties: Names.optional().describe('The varieties, in order, of a file that does not name them.'),
  encoding: line(40).optional().describe('For a file in a legacy code page, such as windows-1250.'),
  map: z
    .union([Mapping.transform((one) => [one]), z.array(Mapping).max(1000)])
    .optional()
    .describe('`NAME=ROLE`: what a column or a marker holds. May be repeated.'),
  sheet: line(100).optional().describe('Which sheet of a workbook, by name or number.'),
});

const ImportQuery = ChangeQuery.extend({
  ...ReadingQuery.shape,
  quality: whole(0, 9).optional(),
  add: Flag.optional().describe('Only add; retract nothing that the file lacks.'),
  skipInvalid: Flag.optional().describe('Import the sound entries, and list the others as warnings.'),
  force: Flag.optional().describe('Allow a refresh to retract more than half of the approver.'),
});

const InspectionResult = Inspection.extend({ problems: z.array(ProblemSchema) }).meta({ id: 'Inspection' });

const ExportQuery = ReadQuery.extend({
  format: z.enum(WRITE_FORMATS),
  approver: Label.optional().describe('Every approver if left out.'),
  varieties: Names.optional().describe('Only these. The first is that of the headwords, in a format that has those.'),
  licenses: Names.pipe(z.array(LicenseCode)).optional().describe('Only approvers with one of these licences.'),
});

@ApiTags('Files')
@Controller(API)
export class FilesController extends BusController {
  constructor(
    private readonly longWork: LongWork,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('approvers/:label/imports')
  @Commits('Import a file, or refresh the approver from it: all or nothing, and only the difference', ChangeResult)
  @TakesFile('The file itself. Send a folder as a zip.')
  @MayBeJob()
  importFile(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: ImportQuery }) query: z.infer<typeof ImportQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: LIMITS.fileBytes };
    return this.longWork.runOnFile('import', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new ImportFile(audit, label, upload, { ...query, onProgress });
    });
  }

  @Post('inspections')
  @Answers('How an import would read the start of a file. Nothing is recorded', InspectionResult)
  @ApiBearerAuth()
  @TakesFile('The file itself. Send a folder as a zip.')
  inspectFile(@Calling() caller: Caller, @Query({ schema: ReadingQuery }) query: z.infer<typeof ReadingQuery>) {
    const file = { name: query.name, maxBytes: LIMITS.fileBytes };
    return withUpload(caller.request, this.settings.scratch, file, (upload) =>
      this.queries.execute(new InspectFile(caller.user, upload, query)),
    );
  }

  @Get('export')
  @Answers('Assertions as a file, in a stable order. `Lexledger-Losses` tells what the format drops')
  @ApiProduces('application/octet-stream')
  async exportMeanings(@Query({ schema: ExportQuery }) query: z.infer<typeof ExportQuery>, @Res() reply: FastifyReply) {
    const file = await this.queries.execute(new ExportMeanings(query));
    void reply.header('lexledger-revision', file.revision);
    void reply.header('lexledger-losses', encodeURIComponent(JSON.stringify(file.losses)));
    await sendFile(reply, file.name, file.mediaType, file.content);
  }
}
