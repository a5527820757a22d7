import { Body, Controller, Delete, Get, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import {
  ChangeStatement,
  ListStatements,
  LoadStatements,
  SetUpEnglish,
  SetupResult,
  ShownStatement,
  STATEMENT_LIMITS,
  StatementKindName,
  StatementName,
} from '#corpus';
import { pageSchema } from '#ledger';
import { Label, line, permanentLine } from '#registry';
import { Caller, Calling } from '../../http/caller.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Flag, ListQuery, Name, WriteQuery } from '../../http/parameters.js';
import { TakesFile } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const Kind = StatementKindName;
type Kind = z.infer<typeof Kind>;

const SetupQuery = WriteQuery.omit({ wait: true }).extend({
  prefix: permanentLine(80).default('english').describe('Of the labels of its approvers.'),
  force: Flag.optional().describe('Also restore an approver that editors have changed, undoing their changes.'),
});

const StatementsQuery = ListQuery.extend({
  kind: Kind.optional(),
  name: StatementName.optional(),
  approver: Label.optional(),
});

const StatementQuery = ChangeQuery.extend({
  approver: Label.optional().describe('If left out: the one whose statement is in force, or else `rules`.'),
});
type StatementQuery = z.infer<typeof StatementQuery>;

const StatementBody = z.strictObject({ text: z.string().max(STATEMENT_LIMITS.text) });

const LoadQuery = ChangeQuery.extend({
  approver: Label.optional().describe('`rules` if left out. It is registered if it is new.'),
  name: permanentLine(255).default('upload').describe('The file’s name, for the log.'),
  encoding: line(40).toLowerCase().optional(),
  replace: Flag.optional().describe('Retract the approver’s other statements about the variety.'),
});

@ApiTags('Texts')
@Controller(API)
export class KnowledgeController extends BusController {
  constructor(private readonly longWork: LongWork) {
    super();
  }

  @Post('text-setups')
  @Answers('Load WordNet and the shipped words and rules of English, as three approvers', SetupResult)
  @MayBeJob()
  setUpEnglish(
    @Calling() caller: Caller,
    @Query({ schema: SetupQuery }) query: z.infer<typeof SetupQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'set-up-english',
      caller,
      reply,
      ({ signal, onProgress }) => new SetUpEnglish({ ...caller.audit(query), signal }, { ...query, onProgress }),
    );
  }

  @Get('varieties/:variety/statements')
  @Answers('The affixes, features and rules by which a variety’s texts are encoded', pageSchema(ShownStatement))
  listStatements(
    @Param('variety', { schema: Name }) variety: string,
    @Query({ schema: StatementsQuery }) query: z.infer<typeof StatementsQuery>,
  ) {
    return this.queries.execute(new ListStatements({ ...query, variety }));
  }

  @Put('varieties/:variety/statements/:kind/:name')
  @Commits('Make or correct a statement', ChangeResult)
  setStatement(
    @Calling() caller: Caller,
    @Param('variety', { schema: Name }) variety: string,
    @Param('kind', { schema: Kind }) kind: Kind,
    @Param('name', { schema: StatementName }) name: string,
    @Body({ schema: StatementBody }) { text }: z.infer<typeof StatementBody>,
    @Query({ schema: StatementQuery }) query: StatementQuery,
  ) {
    return this.commands.execute(new ChangeStatement(caller.audit(query), { kind, name, text }, { ...query, variety }));
  }

  @Delete('varieties/:variety/statements/:kind/:name')
  @Commits('Retract a statement', ChangeResult)
  retractStatement(
    @Calling() caller: Caller,
    @Param('variety', { schema: Name }) variety: string,
    @Param('kind', { schema: Kind }) kind: Kind,
    @Param('name', { schema: StatementName }) name: string,
    @Query({ schema: StatementQuery }) query: StatementQuery,
  ) {
    const statement = { kind, name, text: null };
    return this.commands.execute(new ChangeStatement(caller.audit(query), statement, { ...query, variety }));
  }

  @Post('varieties/:variety/statements')
  @Commits('Assert the statements of a rule file: all or nothing, and only the difference', ChangeResult)
  @TakesFile('Lines of `KIND NAME: TEXT`.')
  @MayBeJob()
  loadStatements(
    @Calling() caller: Caller,
    @Param('variety', { schema: Name }) variety: string,
    @Query({ schema: LoadQuery }) query: z.infer<typeof LoadQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: STATEMENT_LIMITS.fileBytes };
    return this.longWork.runOnFile('import-statements', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new LoadStatements(audit, upload, { ...query, variety, onProgress });
    });
  }
}
