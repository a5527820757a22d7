import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { Alias, ChangeUser, EnrolUser, GetItem, ListItems, UserRecord, users } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Tagged } from '../http/etag.js';
import { Answers, API, Commits } from '../http/openapi.js';
import { ListQuery, ReadQuery, WriteQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { ITEM, Receipt } from './results.js';

export const User = z
  .object({ id: z.int(), alias: Alias, enrolled: z.iso.datetime().nullable(), ...UserRecord.shape, ...ITEM })
  .meta({ id: 'User' });
const UserChanges = UserRecord.partial();
const NewUser = UserChanges.extend({ alias: Alias });

@ApiTags('Users')
@Controller(`${API}/users`)
export class UsersController extends BusController {
  @Get()
  @Answers('The users', pageSchema(User))
  listUsers(@Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListItems(users, query));
  }

  @Get(':alias')
  @Answers('A user', User)
  @Tagged()
  getUser(@Param('alias', { schema: Alias }) alias: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetItem(users, alias, query));
  }

  @Post()
  @Commits('Enrol a user, who is not approved unless you say so', Receipt, 201)
  enrolUser(
    @Calling() caller: Caller,
    @Body({ schema: NewUser }) { alias, ...record }: z.infer<typeof NewUser>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new EnrolUser(caller.audit(query), alias, record));
  }

  @Patch(':alias')
  @Commits('Change a user', Receipt)
  changeUser(
    @Calling() caller: Caller,
    @Param('alias', { schema: Alias }) alias: string,
    @Body({ schema: UserChanges }) changes: z.infer<typeof UserChanges>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new ChangeUser(caller.audit(query), alias, changes));
  }
}
