import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { ExpandFeatures, GetScript, Outline, outlineOf, readScript, SetScript, ShownFeatures, ShownScript } from '#odl';
import { line } from '#registry';
import { Caller, Calling } from '../../http/caller.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits } from '../../http/openapi.js';
import { ChangeQuery, Name, ReadQuery } from '../../http/parameters.js';
import { ProblemSchema } from '../../http/problem-details.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const SCRIPT_PATH = 'varieties/:variety/odl';
const Variety = () => Param('variety', { schema: Name });

const ScriptBody = z.strictObject({
  source: z.string(),
  strict: z.boolean().optional().describe('Refuse an abbreviated value and an undeclared enumeration.'),
});
type ScriptBody = z.infer<typeof ScriptBody>;

const CheckedScript = Outline.extend({ problems: z.array(ProblemSchema) }).meta({ id: 'CheckedOdlScript' });

const FeaturesQuery = ReadQuery.extend({ features: line(4000).describe('Such as `NNSM` or `Noun Number=plural`.') });

@ApiTags('ODL')
@Controller(API)
export class ScriptsController extends BusController {
  @Post('odl-checks')
  @ApiBearerAuth()
  @HttpCode(200)
  @Answers('What an ODL script declares, and what is wrong with it. Nothing is recorded', CheckedScript)
  checkScript(@Body({ schema: ScriptBody }) { source, strict }: ScriptBody) {
    const { script, problems } = readScript(source, { strict });
    return { ...outlineOf(script), problems };
  }

  @Get(SCRIPT_PATH)
  @Answers('A variety’s ODL script, as it was written and as it is understood', ShownScript)
  @Tagged()
  getScript(@Variety() variety: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetScript(variety, query));
  }

  @Put(SCRIPT_PATH)
  @Commits('Set a variety’s ODL script, unless its entries break it', ChangeResult)
  setScript(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Body({ schema: ScriptBody }) { source, strict }: ScriptBody,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
  ) {
    return this.commands.execute(new SetScript(caller.audit(query), variety, source, { ...query, strict }));
  }

  @Delete(SCRIPT_PATH)
  @Commits('Retract a variety’s ODL script. Features that were asserted stay, unchecked', ChangeResult)
  retractScript(
    @Calling() caller: Caller,
    @Variety() variety: string,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
  ) {
    return this.commands.execute(new SetScript(caller.audit(query), variety, null, query));
  }

  @Get(`${SCRIPT_PATH}/expansion`)
  @Answers('Features with their defaults filled in, and their most specific label', ShownFeatures)
  expandFeatures(@Variety() variety: string, @Query({ schema: FeaturesQuery }) query: z.infer<typeof FeaturesQuery>) {
    return this.queries.execute(new ExpandFeatures(variety, query.features, query));
  }
}
