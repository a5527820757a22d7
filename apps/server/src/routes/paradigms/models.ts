import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { Document } from '#lexicon';
import {
  AccentedForm,
  AffectedLexeme,
  DefineGrammar,
  Exponent,
  GetFromGrammar,
  GrammarDraft,
  learnCells,
  ListGrammar,
  Model,
  MODEL,
  MODEL_TYPE,
  ModelDraft,
  ModelNumber,
  ModelType,
  PreviewGrammar,
  RetractFromGrammar,
  Trial,
  tryOn,
  TypeCode,
} from '#paradigms';
import { Caller, Calling } from '../../http/caller.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits } from '../../http/openapi.js';
import { ChangeQuery, ListQuery, Name, ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const TypeDocument = Document.extend({ content: ModelType }).meta({ id: 'ModelTypeDocument' });
const ModelDocument = Document.extend({ content: Model }).meta({ id: 'ModelDocument' });
const TypeBody = ModelType.omit({ code: true });
const ModelBody = ModelDraft.omit({ type: true, number: true });
const TrialBody = Exponent.extend({ word: AccentedForm.optional().describe('If left out, the exponent.') });

const Variety = () => Param('variety', { schema: Name });
const Type = () => Param('type', { schema: TypeCode });
const Numbered = () => Param('number', { schema: ModelNumber });
const Terms = () => Query({ schema: ChangeQuery });

const TYPE_PATH = 'varieties/:variety/model-types/:type';
const MODEL_PATH = 'varieties/:variety/models/:type/:number';

@ApiTags('Inflection models')
@Controller(API)
export class ModelsController extends BusController {
  @Get('varieties/:variety/model-types')
  @Answers('A variety’s model types', pageSchema(TypeDocument))
  listModelTypes(@Variety() variety: string, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListGrammar(MODEL_TYPE, variety, query));
  }

  @Get(TYPE_PATH)
  @Answers('A model type, with its inflections and constraint map', TypeDocument)
  @Tagged()
  getModelType(@Variety() variety: string, @Type() type: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetFromGrammar({ variety, type }, query));
  }

  @Put(TYPE_PATH)
  @Commits('Define a model type, or replace it', ChangeResult)
  defineModelType(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Type() code: string,
    @Body({ schema: TypeBody }) body: z.infer<typeof TypeBody>,
    @Terms() query: ChangeQuery,
  ) {
    return this.defineGrammar(caller, variety, { types: [{ ...body, code }], models: [] }, query);
  }

  @Delete(TYPE_PATH)
  @Commits('Retract a model type that nothing uses', ChangeResult)
  retractModelType(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Type() type: string,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new RetractFromGrammar(caller.audit(query), { variety, type }, query));
  }

  @Get('varieties/:variety/models')
  @Answers('A variety’s models', pageSchema(ModelDocument))
  listModels(@Variety() variety: string, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new ListGrammar(MODEL, variety, query));
  }

  @Get(MODEL_PATH)
  @Answers('A model, with the transforms of each cell', ModelDocument)
  @Tagged()
  getModel(
    @Variety() variety: string,
    @Type() type: string,
    @Numbered() number: string,
    @Query({ schema: ReadQuery }) query: ReadQuery,
  ) {
    return this.queries.execute(new GetFromGrammar({ variety, type, number }, query));
  }

  @Put(MODEL_PATH)
  @Commits('Define a model from an exponent and its forms, or replace it', ChangeResult)
  defineModel(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Type() type: string,
    @Numbered() number: string,
    @Body({ schema: ModelBody }) body: z.infer<typeof ModelBody>,
    @Terms() query: ChangeQuery,
  ) {
    return this.defineGrammar(caller, variety, { types: [], models: [{ ...body, type, number }] }, query);
  }

  @Delete(MODEL_PATH)
  @Commits('Retract a model that nothing uses', ChangeResult)
  retractModel(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Type() type: string,
    @Numbered() number: string,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new RetractFromGrammar(caller.audit(query), { variety, type, number }, query));
  }

  @Post('varieties/:variety/grammar')
  @Commits('Define several model types and models, all or none', ChangeResult)
  defineGrammar(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Body({ schema: GrammarDraft }) given: GrammarDraft,
    @Terms() query: ChangeQuery,
  ) {
    return this.commands.execute(new DefineGrammar(caller.audit(query), variety, given, query));
  }

  @Post('varieties/:variety/grammar/preview')
  @Answers('The lexemes whose forms these types and models would change, or no longer fit', pageSchema(AffectedLexeme))
  previewGrammar(
    @Variety() variety: string,
    @Body({ schema: GrammarDraft }) given: GrammarDraft,
    @Query({ schema: ListQuery }) query: ListQuery,
  ) {
    return this.queries.execute(new PreviewGrammar(variety, given, query));
  }

  @Post('model-trials')
  @Answers('Learn a model from an exponent and apply it to a word, saving nothing', Trial)
  tryModel(@Body({ schema: TrialBody }) body: z.infer<typeof TrialBody>) {
    return tryOn(body.word ?? body.exponent, learnCells(body));
  }
}
