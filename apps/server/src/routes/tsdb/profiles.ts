import { Controller, Delete, Get, Param, Put, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LIMITS } from '#formats';
import { pageSchema } from '#ledger';
import { Label, line } from '#registry';
import {
  ExportProfile,
  GetProfile,
  ImportProfile,
  ListProfiles,
  ProfileSummary,
  ProfileTable,
  RetractProfile,
} from '#tsdb';
import { Caller, Calling } from '../../http/caller.js';
import { sendFile } from '../../http/downloads.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Flag, ListQuery, ReadQuery } from '../../http/parameters.js';
import { ProblemSchema } from '../../http/problem-details.js';
import { TakesFile } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const ProfileName = Label.refine((name) => !name.includes('/'), 'must not hold a slash');

const ProfilesQuery = ListQuery.extend({ approver: Label.optional() });

const ProfileDetails = ProfileSummary.extend({
  revision: z.int().describe('The revision that was read.'),
  encoding: z.string(),
  tables: z.array(ProfileTable),
  problems: z.array(ProblemSchema).describe('Of the first 1,000 irregular rows.'),
}).meta({ id: 'ProfileDetails' });

const ImportQuery = ChangeQuery.extend({
  approver: Label.optional().describe('If left out: its present one, or else its name. It is registered if it is new.'),
  encoding: line(40).toLowerCase().default('utf-8').describe('Of the tables. An export uses it again.'),
});

const ExportQuery = ReadQuery.extend({ gzip: Flag.optional().describe('Compress each table that has rows.') });

@ApiTags('TSDB')
@Controller(API)
export class ProfilesController extends BusController {
  constructor(private readonly longWork: LongWork) {
    super();
  }

  @Get('profiles')
  @Answers('TSDB profiles, by name', pageSchema(ProfileSummary))
  listProfiles(@Query({ schema: ProfilesQuery }) query: z.infer<typeof ProfilesQuery>) {
    return this.queries.execute(new ListProfiles(query));
  }

  @Get('profiles/:name')
  @Answers('A profile’s tables, with their counts and their irregular rows', ProfileDetails)
  @Tagged()
  getProfile(@Param('name', { schema: ProfileName }) name: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetProfile(name, query));
  }

  @Get('profiles/:name/export')
  @Answers('A profile’s folder as a zip, with the bytes that were imported')
  @ApiProduces('application/zip')
  async exportProfile(
    @Param('name', { schema: ProfileName }) name: string,
    @Query({ schema: ExportQuery }) query: z.infer<typeof ExportQuery>,
    @Res() reply: FastifyReply,
  ) {
    const { revision, content } = await this.queries.execute(new ExportProfile(name, query));
    await sendFile(reply.header('lexledger-revision', revision), `${name}.zip`, 'application/zip', content);
  }

  @Put('profiles/:name')
  @Commits('Import a profile, or refresh it: all or nothing, and only the difference', ChangeResult)
  @TakesFile('The profile’s folder, as a zip.')
  @MayBeJob()
  importProfile(
    @Calling() caller: Caller,
    @Param('name', { schema: ProfileName }) name: string,
    @Query({ schema: ImportQuery }) query: z.infer<typeof ImportQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name, maxBytes: LIMITS.fileBytes };
    return this.longWork.runOnFile('import-profile', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new ImportProfile(audit, upload, { ...query, name, onProgress });
    });
  }

  @Delete('profiles/:name')
  @Commits('Retract a profile. Its history stays', ChangeResult)
  @MayBeJob()
  retractProfile(
    @Calling() caller: Caller,
    @Param('name', { schema: ProfileName }) name: string,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'retract-profile',
      caller,
      reply,
      ({ signal, onProgress }) =>
        new RetractProfile({ ...caller.audit(query), signal }, name, { ...query, onProgress }),
    );
  }
}
