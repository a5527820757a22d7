import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { ChangeVariety } from '#lexicon';
import { AddVariety, GetItem, ListItems, Uid, varieties, VarietyChanges, VarietyRecord } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Tagged } from '../http/etag.js';
import { Answers, API, Commits } from '../http/openapi.js';
import { ListQuery, Name, ReadQuery, WriteQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { ITEM, Receipt } from './results.js';

const Variety = z
  .object({ id: z.int(), uid: Uid, ...VarietyRecord.shape, editors: z.array(z.string()), ...ITEM })
  .meta({ id: 'Variety' });
const NewVariety = VarietyChanges.extend({
  uid: Name.describe('A UID; or a language, whose first free number the variety then takes.'),
});

@ApiTags('Varieties')
@Controller(`${API}/varieties`)
export class VarietiesController extends BusController {
  @Get()
  @Answers('The varieties', pageSchema(Variety))
  listVarieties(@Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListItems(varieties, query));
  }

  @Get(':variety')
  @Answers('A variety, by its UID, code or name', Variety)
  @Tagged()
  getVariety(@Param('variety', { schema: Name }) name: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetItem(varieties, name, query));
  }

  @Post()
  @Commits('Add a variety, and become its first editor', Receipt.extend({ uid: Uid }), 201)
  addVariety(
    @Calling() caller: Caller,
    @Body({ schema: NewVariety }) { uid, ...record }: z.infer<typeof NewVariety>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new AddVariety(caller.audit(query), uid, record));
  }

  @Patch(':variety')
  @Commits('Change a variety. A tighter rule is refused while existing data breaks it', Receipt)
  changeVariety(
    @Calling() caller: Caller,
    @Param('variety', { schema: Name }) name: string,
    @Body({ schema: VarietyChanges }) changes: VarietyChanges,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new ChangeVariety(caller.audit(query), name, changes));
  }
}
