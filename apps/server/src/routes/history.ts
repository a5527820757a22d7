import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  Attribution,
  Blame,
  Compare,
  Difference,
  Document,
  GetRevision,
  ListCommits,
  ListDocuments,
  Revision,
} from '#lexicon';
import { line } from '#registry';
import { Answers, API } from '../http/openapi.js';
import { Expression, Id, ListQuery, moment, Name, PageQuery, Point, RevisionNumber } from '../http/parameters.js';
import { BusController } from './bus-controller.js';

const LogQuery = ListQuery.extend({
  approver: Name.optional(),
  user: Name.optional().describe('As author or as reviewer.'),
  variety: Name.optional(),
  since: moment('start').optional(),
  until: moment('end').optional(),
});

const DiffQuery = PageQuery.extend({
  from: Point,
  to: Point.optional().describe('The newest revision if left out.'),
  approver: Name.optional(),
});
const BlameQuery = ListQuery.extend({ text: Expression, variety: Name });

const DocumentsQuery = ListQuery.extend({
  id: Id.optional(),
  kind: Name.optional().describe('Such as `lexeme` or `model`.'),
  owner: Name.optional().describe('An approver’s label, or a variety’s UID.'),
  key: line(2000).optional(),
  variety: Name.optional().describe('Of the expression that it is about.'),
  text: Expression.optional(),
});

@ApiTags('History')
@Controller(API)
export class HistoryController extends BusController {
  @Get('revisions')
  @Answers('The log, newest first', pageSchema(Revision))
  listRevisions(@Query({ schema: LogQuery }) query: z.infer<typeof LogQuery>) {
    return this.queries.execute(new ListCommits(query));
  }

  @Get('revisions/:revision')
  @Answers('One revision. Its changes are the difference from the revision before it', Revision)
  getRevision(@Param('revision', { schema: RevisionNumber }) revision: number) {
    return this.queries.execute(new GetRevision(revision));
  }

  @Get('differences')
  @Answers('The net difference between two revisions or dates', pageSchema(Difference))
  compare(@Query({ schema: DiffQuery }) query: z.infer<typeof DiffQuery>) {
    return this.queries.execute(new Compare(query));
  }

  @Get('blame')
  @Answers('Who asserted each fact of the meanings of an expression', pageSchema(Attribution))
  blameExpression(@Query({ schema: BlameQuery }) query: z.infer<typeof BlameQuery>) {
    return this.queries.execute(new Blame(query, query));
  }

  @Get('documents')
  @Answers('Lexemes, models and the like, each with who asserted it, when and why', pageSchema(Document))
  listDocuments(@Query({ schema: DocumentsQuery }) query: z.infer<typeof DocumentsQuery>) {
    return this.queries.execute(new ListDocuments(query));
  }

  @Get('meanings/:id/blame')
  @Answers('Who asserted each fact of a meaning', pageSchema(Attribution))
  blameMeaning(@Param('id', { schema: Id }) meaning: number, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new Blame({ meaning }, query));
  }
}
