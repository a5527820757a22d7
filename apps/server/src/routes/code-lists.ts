import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { WORD_CLASSES } from '#core';
import { pageSchema } from '#ledger';
import { AddLanguageCode, GetItem, LanguageRecord, languages, LICENSES, ListItems } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Answers, API, Commits } from '../http/openapi.js';
import { ListQuery, ReadQuery, WriteQuery } from '../http/parameters.js';
import { BusController } from './bus-controller.js';
import { ITEM, Receipt } from './results.js';

const Language = z.object({ ...LanguageRecord.shape, ...ITEM }).meta({ id: 'Language' });
const Codes = pageSchema(z.object({ code: z.string(), name: z.string() }));

@ApiTags('Code lists')
@Controller(API)
export class CodeListsController extends BusController {
  @Get('languages')
  @Answers('The language codes: those of ISO 639, and those that the store has added', pageSchema(Language))
  listLanguages(@Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListItems(languages, query));
  }

  @Get('languages/:code')
  @Answers('A language code', Language)
  getLanguage(
    @Param('code', { schema: LanguageRecord.shape.code }) code: string,
    @Query({ schema: ReadQuery }) query: ReadQuery,
  ) {
    return this.queries.execute(new GetItem(languages, code, query));
  }

  @Post('languages')
  @Commits('Add a language code that ISO 639 has retired or lacks', Receipt, 201)
  addLanguage(
    @Calling() caller: Caller,
    @Body({ schema: LanguageRecord }) language: z.infer<typeof LanguageRecord>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new AddLanguageCode(caller.audit(query), language));
  }

  @Get('licenses')
  @Answers('The kinds of licence', Codes)
  listLicenses() {
    return codesOf(LICENSES);
  }

  @Get('word-classes')
  @Answers('The fifteen word classes', Codes)
  listWordClasses() {
    return codesOf(WORD_CLASSES);
  }
}

function codesOf(names: Record<string, string>): z.infer<typeof Codes> {
  return { items: Object.entries(names).map(([code, name]) => ({ code, name })), next: null };
}
