import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { ChangeApprover } from '#lexicon';
import { ApproverRecord, approvers, GetItem, Label, ListItems, RegisterApprover } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Tagged } from '../http/etag.js';
import { Answers, API, Commits } from '../http/openapi.js';
import { ChangeQuery, ListQuery, ReadQuery, WriteQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { ChangeResult, ITEM, Receipt } from './results.js';

const Approver = z
  .object({
    id: z.int(),
    label: Label,
    registered: z.iso.datetime(),
    ...ApproverRecord.shape,
    editors: z.array(z.string()),
    ...ITEM,
  })
  .meta({ id: 'Approver' });
const ApproverChanges = ApproverRecord.partial();
const NewApprover = ApproverChanges.extend({ label: Label });

@ApiTags('Approvers')
@Controller(`${API}/approvers`)
export class ApproversController extends BusController {
  @Get()
  @Answers('The approvers', pageSchema(Approver))
  listApprovers(@Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListItems(approvers, query));
  }

  @Get(':label')
  @Answers('An approver’s record', Approver)
  @Tagged()
  getApprover(@Param('label', { schema: Label }) label: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetItem(approvers, label, query));
  }

  @Post()
  @Commits('Register an approver, and become its first editor', Receipt, 201)
  registerApprover(
    @Calling() caller: Caller,
    @Body({ schema: NewApprover }) { label, ...record }: z.infer<typeof NewApprover>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new RegisterApprover(caller.audit(query), label, record));
  }

  @Patch(':label')
  @Commits('Change an approver’s record', ChangeResult)
  changeApprover(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Body({ schema: ApproverChanges }) changes: z.infer<typeof ApproverChanges>,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
  ) {
    return this.commands.execute(new ChangeApprover(caller.audit(query), label, changes, query));
  }
}
