import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  AssertLexeme,
  ChangeLexeme,
  GetLexeme,
  LexemeDocument,
  LexemeDraft,
  LexemePatch,
  ListLexemes,
} from '#paradigms';
import { Label } from '#registry';
import { Caller, Calling } from '../../http/caller.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits } from '../../http/openapi.js';
import { ChangeQuery, Expression, Id, ListQuery, Name, ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const LexemesQuery = ListQuery.extend({
  approver: Label.optional(),
  variety: Name.optional(),
  text: Expression.optional().describe('Its expression, without accents.'),
});

const LexemeResult = ChangeResult.extend({
  lexeme: z.int().optional().describe('Its ID, once it is committed and readable.'),
}).meta({ id: 'LexemeResult' });

const LexemeId = () => Param('id', { schema: Id });
const Terms = () => Query({ schema: ChangeQuery });

@ApiTags('Lexemes')
@Controller(API)
export class LexemesController extends BusController {
  @Get('lexemes')
  @Answers('Lexemes, by approver, variety or expression', pageSchema(LexemeDocument))
  listLexemes(@Query({ schema: LexemesQuery }) query: z.infer<typeof LexemesQuery>) {
    return this.queries.execute(new ListLexemes(query));
  }

  @Get('lexemes/:id')
  @Answers('A lexeme, with who asserted it', LexemeDocument)
  @Tagged()
  getLexeme(@LexemeId() id: number, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetLexeme(id, query));
  }

  @Post('approvers/:label/lexemes')
  @Commits('Assert a lexeme', LexemeResult)
  assertLexeme(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) approver: string,
    @Body({ schema: LexemeDraft }) given: LexemeDraft,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new AssertLexeme(caller.audit(query), approver, given, query));
  }

  @Patch('lexemes/:id')
  @Commits('Change a lexeme. A new expression or description gives it a new ID', LexemeResult)
  changeLexeme(
    @Calling() caller: Caller,
    @LexemeId() id: number,
    @Body({ schema: LexemePatch }) patch: LexemePatch,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new ChangeLexeme(caller.audit(query), id, patch, query));
  }

  @Delete('lexemes/:id')
  @Commits('Retract a lexeme', ChangeResult)
  retractLexeme(@Calling() caller: Caller, @LexemeId() id: number, @Terms() query: ChangeQuery) {
    return this.commands.execute(new ChangeLexeme(caller.audit(query), id, null, query));
  }
}
