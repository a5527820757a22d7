import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { FullForms, ListUnlabelled, SearchFeatures, UnlabelledBundles } from '#odl';
import { Answers, API } from '../../http/openapi.js';
import { Expression, Flag, ListQuery, Name } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const Variety = () => Param('variety', { schema: Name });

const FormsQuery = ListQuery.extend({
  criteria: z
    .string()
    .max(4000)
    .optional()
    .describe('Such as `Category = noun and (Number = dual or not NNSM)`. Without any, every form that has features.'),
  text: Expression.optional().describe('Only the forms that are written exactly so.'),
  approver: Name.optional(),
});

const UnlabelledQuery = ListQuery.extend({
  allowed: Flag.optional().describe('All that the script allows, and not only those in use.'),
  class: Name.optional().describe('All that this class allows.'),
});

@ApiTags('ODL')
@Controller(`${API}/varieties/:variety/odl`)
export class FeatureSearchController extends BusController {
  @Get('forms')
  @Answers(
    'The denotations and generated forms whose features meet some criteria, in the order of their texts',
    FullForms,
  )
  searchFeatures(@Variety() variety: string, @Query({ schema: FormsQuery }) query: z.infer<typeof FormsQuery>) {
    return this.queries.execute(new SearchFeatures(variety, query));
  }

  @Get('unlabelled')
  @Answers('The bundles of features that no label covers. A page may be short and yet not the last', UnlabelledBundles)
  listUnlabelled(
    @Variety() variety: string,
    @Query({ schema: UnlabelledQuery }) query: z.infer<typeof UnlabelledQuery>,
  ) {
    return this.queries.execute(new ListUnlabelled(variety, query));
  }
}
