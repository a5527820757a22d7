import { readFile } from 'node:fs/promises';
import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Refusal } from '#core';
import { pageSchema } from '#ledger';
import type { Upload } from '#lexicon';
import {
  Abbreviation,
  AddPicture,
  EditPicture,
  GetPicture,
  GetPictureFile,
  GivenLexeme,
  GivenTag,
  LinkedDefinition,
  LinkedLexeme,
  ListLinkedDefinitions,
  ListLinkedLexemes,
  ListPictures,
  MAX_PICTURE_BYTES,
  MEDIA_TYPES,
  PictureChanges,
  SetAbbreviations,
  SHORT_HASH,
  ShownPicture,
  type PictureEdit,
} from '#paradigms';
import { Label } from '#registry';
import type { Identified } from '../../http/access.js';
import { Caller, Calling } from '../../http/caller.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits } from '../../http/openapi.js';
import { ChangeQuery, Expression, Flag, Id, ListQuery, Name, ReadQuery } from '../../http/parameters.js';
import { TakesFile, withUpload } from '../../http/uploads.js';
import { Settings } from '../../settings.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const PicturesQuery = ListQuery.extend({
  text: Expression.optional().describe('The expression of the lexeme that it shows, or of one that it tags.'),
  variety: Name.optional(),
  approver: Label.optional(),
  unrevised: Flag.optional().describe('List the pictures that are not revised as well.'),
});
const AddQuery = ChangeQuery.extend({
  ...GivenLexeme.omit({ approver: true }).shape,
  lexemeApprover: GivenLexeme.shape.approver,
});
const UntagQuery = ChangeQuery.extend({ label: GivenTag.shape.label });
const Abbreviations = z.strictObject({ abbreviations: z.array(Abbreviation).max(10_000) });

const digits = (fewest: number, message: string) =>
  z
    .string()
    .toLowerCase()
    .regex(new RegExp(`^[0-9a-f]{${fewest},64}$`), message);
const Sha256 = digits(64, 'must be 64 hexadecimal digits');

const Approver = () => Param('label', { schema: Label });
const Hash = () =>
  Param('hash', { schema: digits(SHORT_HASH, `must be a SHA-256, or its first ${SHORT_HASH} digits or more`) });
const Terms = () => Query({ schema: ChangeQuery });

const PICTURE = 'approvers/:label/pictures/:hash';

@ApiTags('Definitions and pictures')
@Controller(API)
export class PicturesController extends BusController {
  constructor(private readonly settings: Settings) {
    super();
  }

  @Get('lexemes/:id/definitions')
  @Answers('The definitions that a lexeme links to, as text and as HTML', pageSchema(LinkedDefinition))
  listLinkedDefinitions(@Param('id', { schema: Id }) id: number, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListLinkedDefinitions(id, query));
  }

  @Get('meanings/:id/lexemes')
  @Answers('The lexemes that link to a meaning’s definitions', pageSchema(LinkedLexeme))
  listLinkedLexemes(@Param('id', { schema: Id }) id: number, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListLinkedLexemes(id, query));
  }

  @Put('approvers/:label/abbreviations')
  @Commits('Replace the list of abbreviations that an approver’s definitions use', ChangeResult)
  setAbbreviations(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Body({ schema: Abbreviations }) { abbreviations }: z.infer<typeof Abbreviations>,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new SetAbbreviations(caller.audit(query), approver, abbreviations, query));
  }

  @Get('pictures')
  @Answers('Revised pictures, by expression or approver', pageSchema(ShownPicture))
  listPictures(@Query({ schema: PicturesQuery }) query: z.infer<typeof PicturesQuery>) {
    return this.queries.execute(new ListPictures(query));
  }

  @Get('pictures/:sha256')
  @Answers('A picture’s bytes')
  @ApiProduces(...MEDIA_TYPES)
  async getPictureFile(
    @Param('sha256', { schema: Sha256 }) sha256: string,
    @Req() request: Identified,
    @Res() reply: FastifyReply,
  ) {
    const file = await this.queries.execute(new GetPictureFile(sha256, request.token?.user));
    const audience = file.committed && this.settings.reading === 'public' ? 'public' : 'private';
    await reply
      .headers({
        'content-type': file.mediaType,
        'content-length': file.length,
        'x-content-type-options': 'nosniff',
        'cache-control': `${audience}, max-age=31536000, immutable`,
      })
      .send(file.content);
  }

  @Get(PICTURE)
  @Answers('A picture’s record, with its tags', ShownPicture)
  @Tagged()
  getPicture(@Approver() approver: string, @Hash() hash: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetPicture(approver, hash, query));
  }

  @Post('approvers/:label/pictures')
  @Commits('Add a picture of a lexeme', ChangeResult.extend({ sha256: z.string() }))
  @TakesFile('A PNG, JPEG or WebP file.')
  async addPicture(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Query({ schema: AddQuery }) query: z.infer<typeof AddQuery>,
  ) {
    const { variety, text, description, lexemeApprover } = query;
    const file = { name: 'picture', maxBytes: MAX_PICTURE_BYTES };
    const read = async ({ path, sha256 }: Upload) => ({ sha256, bytes: await readFile(path) });
    const { sha256, bytes } = await withUpload(caller.request, this.settings.scratch, file, read).catch(inPictureTerms);
    const lexeme = { approver: lexemeApprover, variety, text, description };
    return this.commands.execute(new AddPicture(caller.audit(query, sha256), approver, bytes, lexeme, query));
  }

  @Patch(PICTURE)
  @Commits('Mark a picture as revised, or replace its tags or its lexeme', ChangeResult)
  changePicture(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Hash() hash: string,
    @Body({ schema: PictureChanges }) changes: PictureChanges,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, approver, hash, { action: 'change', changes }, query);
  }

  @Delete(PICTURE)
  @Commits('Retract a picture', ChangeResult)
  retractPicture(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Hash() hash: string,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, approver, hash, { action: 'retract' }, query);
  }

  @Post(`${PICTURE}/tags`)
  @Commits('Add a tag to a picture', ChangeResult)
  tagPicture(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Hash() hash: string,
    @Body({ schema: GivenTag }) tag: GivenTag,
    @Terms() query: ChangeQuery,
  ) {
    return this.edit(caller, approver, hash, { action: 'tag', tag }, query);
  }

  @Delete(`${PICTURE}/tags`)
  @Commits('Remove a picture’s tags that have a label', ChangeResult)
  untagPicture(
    @Calling() caller: Caller,
    @Approver() approver: string,
    @Hash() hash: string,
    @Query({ schema: UntagQuery }) query: z.infer<typeof UntagQuery>,
  ) {
    return this.edit(caller, approver, hash, { action: 'untag', label: query.label }, query);
  }

  private edit(caller: Caller, approver: string, hash: string, edit: PictureEdit, query: ChangeQuery) {
    return this.commands.execute(new EditPicture(caller.audit(query), approver, hash, edit, query));
  }
}

function inPictureTerms(error: unknown): never {
  if (!(error instanceof Refusal && error.kind === 'too-large')) throw error;
  const message = `A picture may have up to ${MAX_PICTURE_BYTES / 2 ** 20} MiB. Scale it down, or compress it more.`;
  throw new Refusal('too-large', 'picture-too-large', message);
}
