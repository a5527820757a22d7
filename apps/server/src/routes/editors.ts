import { Controller, Delete, Param, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Alias, Label, SetEditor } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { API, Commits } from '../http/openapi.js';
import { Name, WriteQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { Receipt } from './results.js';

const ApproverEditor = z.object({ label: Label, alias: Alias });
const VarietyEditor = z.object({ variety: Name, alias: Alias });

@ApiTags('Editors')
@Controller(API)
export class EditorsController extends BusController {
  @Put('approvers/:label/editors/:alias')
  @Commits('Permit a user to edit an approver', Receipt)
  permitApproverEditor(
    @Calling() caller: Caller,
    @Param({ schema: ApproverEditor }) { label, alias }: z.infer<typeof ApproverEditor>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new SetEditor(caller.audit(query), { approver: label }, alias, true));
  }

  @Delete('approvers/:label/editors/:alias')
  @Commits('Revoke an editor of an approver', Receipt)
  revokeApproverEditor(
    @Calling() caller: Caller,
    @Param({ schema: ApproverEditor }) { label, alias }: z.infer<typeof ApproverEditor>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new SetEditor(caller.audit(query), { approver: label }, alias, false));
  }

  @Put('varieties/:variety/editors/:alias')
  @Commits('Permit a user to edit a variety', Receipt)
  permitVarietyEditor(
    @Calling() caller: Caller,
    @Param({ schema: VarietyEditor }) { variety, alias }: z.infer<typeof VarietyEditor>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new SetEditor(caller.audit(query), { variety }, alias, true));
  }

  @Delete('varieties/:variety/editors/:alias')
  @Commits('Revoke an editor of a variety', Receipt)
  revokeVarietyEditor(
    @Calling() caller: Caller,
    @Param({ schema: VarietyEditor }) { variety, alias }: z.infer<typeof VarietyEditor>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new SetEditor(caller.audit(query), { variety }, alias, false));
  }
}
