import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { Content, Edit, EditMeanings, GetMeaning, ListMeanings, MAX_EDITS, Meaning, Statement } from '#lexicon';
import { Label } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Tagged } from '../http/etag.js';
import { Answers, API, Commits } from '../http/openapi.js';
import { ChangeQuery, Expression, Id, ListQuery, Name, ReadQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { ChangeResult } from './results.js';

const MeaningsQuery = ListQuery.extend({
  approver: Label.optional(),
  identifier: Expression.optional(),
  text: Expression.optional().describe('The text of one of its denotations.'),
  variety: Name.optional(),
});
const Batch = z.strictObject({ edits: z.array(Edit).min(1).max(MAX_EDITS) });

const MeaningId = () => Param('id', { schema: Id });
const Terms = () => Query({ schema: ChangeQuery });

@ApiTags('Meanings')
@Controller(API)
export class MeaningsController extends BusController {
  @Get('meanings')
  @Answers('Meanings, by approver, identifier or expression', pageSchema(Meaning))
  listMeanings(@Query({ schema: MeaningsQuery }) query: z.infer<typeof MeaningsQuery>) {
    return this.queries.execute(new ListMeanings(query));
  }

  @Get('meanings/:id')
  @Answers('A meaning, with all that hangs on it', Meaning)
  @Tagged()
  getMeaning(@MeaningId() id: number, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetMeaning(id, query));
  }

  @Post('approvers/:label/meanings')
  @Commits('Assert a meaning', ChangeResult)
  assertMeaning(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) approver: string,
    @Body({ schema: Content }) content: Content,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, query, { approver }, { action: 'assertMeaning', content });
  }

  @Post('approvers/:label/edits')
  @Commits('Make a batch of edits, all or none', ChangeResult)
  editMeanings(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) approver: string,
    @Body({ schema: Batch }) { edits }: z.infer<typeof Batch>,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, query, { approver }, edits);
  }

  @Put('meanings/:id')
  @Commits('Make a meaning say exactly this, recording only what differs', ChangeResult)
  replaceMeaning(
    @Calling() caller: Caller,
    @MeaningId() meaning: number,
    @Body({ schema: Content }) content: Content,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, query, { meaning }, { action: 'replaceMeaning', meaning, content });
  }

  @Delete('meanings/:id')
  @Commits('Retract a meaning, and all that hangs on it', ChangeResult)
  retractMeaning(@Calling() caller: Caller, @MeaningId() meaning: number, @Terms() query: ChangeQuery) {
    return this.edit(caller, query, { meaning }, { action: 'retractMeaning', meaning });
  }

  @Post('meanings/:id/assertions')
  @Commits('Assert one thing about a meaning', ChangeResult)
  assert(
    @Calling() caller: Caller,
    @MeaningId() meaning: number,
    @Body({ schema: Statement }) assertion: Statement,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, query, { meaning }, { action: 'assert', meaning, assertion });
  }

  @Post('meanings/:id/retractions')
  @Commits('Retract one assertion, and what hangs on it', ChangeResult)
  retract(
    @Calling() caller: Caller,
    @MeaningId() meaning: number,
    @Body({ schema: Statement }) assertion: Statement,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, query, { meaning }, { action: 'retract', meaning, assertion });
  }

  private edit(caller: Caller, query: ChangeQuery, target: EditMeanings['target'], edits: Edit | Edit[]) {
    return this.commands.execute(new EditMeanings(caller.audit(query), target, edits, query));
  }
}
