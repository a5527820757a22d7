import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy, Refusal } from '#core';
import { keyAfter, Ledger, pageOf, pageSchema, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { classNamed, writeFeatures, type Bundle, type OdlClass, type Script } from '../language/index.js';
import { findName, notAmong } from '../language/names.js';
import { ShownFeatures } from '../scripts/queries.js';
import { findScript, noScript } from '../scripts/stored.js';
import { examplesOf } from './forms.js';
import { BUNDLES, type CountedBundle } from './tables.js';
import { uncovered, type Step } from './uncovered.js';

/** How many bundles are looked at for one page, and for the total. */
const MAX_STEPS = 5000;

export const UnlabelledBundle = ShownFeatures.omit({ label: true })
  .extend({ forms: z.int().describe('How many forms have it.'), example: z.string().nullable() })
  .meta({ id: 'UnlabelledBundle' });
export type UnlabelledBundle = z.infer<typeof UnlabelledBundle>;

export const UnlabelledBundles = pageSchema(UnlabelledBundle).extend({
  total: z.int().nullable().describe('On all pages together. Null if the script allows too many to count.'),
});
export type UnlabelledBundles = z.infer<typeof UnlabelledBundles>;

/** The bundles that no label covers: those in use, or all that the script or one of its classes allows. */
export class ListUnlabelled extends Query<UnlabelledBundles> {
  constructor(
    readonly variety: string,
    readonly request: When & Paging & { allowed?: boolean; class?: string },
  ) {
    super();
  }
}

type Listing = Page<{ features: string; bundle: Bundle }> & { total: number | null };

@QueryHandler(ListUnlabelled)
export class ListUnlabelledHandler implements IQueryHandler<ListUnlabelled> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ variety: name, request }: ListUnlabelled): Promise<UnlabelledBundles> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(name);
    const script = await findScript(view, variety);
    if (!script) throw noScript(variety);
    const rows = await view.sql.rows<CountedBundle>(`${BUNDLES} where label is null`, [view.revision, variety]);
    const used = rows.filter(({ forms }) => forms > 0);
    const uses = groupBy(used, ({ features }) => features);

    const classes =
      request.class === undefined ? request.allowed && script.classes : [requireClass(script, request.class)];
    const page = classes
      ? allowed(script, classes, request)
      : inUse(
          [...uses.values()].map(([first]) => first),
          request,
        );
    const spellings = page.items.flatMap(({ features }) => uses.get(features) ?? []);
    const examples = await examplesOf(view, { variety, spellings });
    const items = page.items.map(({ features, bundle }) => {
      const own: CountedBundle[] = uses.get(features) ?? [];
      const example = examples.find((form) =>
        own.some((each) => each.source === form.source && each.spelling === form.spelling),
      );
      return {
        features,
        bundle,
        forms: own.reduce((sum, { forms }) => sum + forms, 0),
        example: example?.text ?? null,
      };
    });
    return { ...page, items };
  }
}

function requireClass(script: Script, text: string): OdlClass {
  const names = script.classes.map(({ name }) => name);
  const name = findName(text, names);
  if (name === undefined) throw new Refusal('not-found', 'odl-unknown-class', notAmong(text, 'a class', names));
  return classNamed(script, name);
}

function inUse(bundles: Listing['items'], paging: Paging): Listing {
  const after = keyAfter(paging, z.string()) ?? '';
  const rest = bundles.filter(({ features }) => features > after).sort((a, b) => (a.features < b.features ? -1 : 1));
  return { ...pageOf(rest, paging.limit, ({ features }) => features), total: bundles.length };
}

function allowed(script: Script, classes: OdlClass[], paging: Paging): Listing {
  const steps = take(uncovered(script, classes, keyAfter(paging, z.array(z.int().min(0)))));
  const whole = paging.after === undefined ? steps : take(uncovered(script, classes));
  const found = steps.flatMap(({ bundle }, index) => (bundle ? [index] : []));
  const page = pageOf(steps, Math.min(found[paging.limit] ?? MAX_STEPS, MAX_STEPS), ({ path }) => path);
  return {
    items: page.items.flatMap(({ bundle }) => (bundle ? [{ features: writeFeatures(script, bundle), bundle }] : [])),
    next: page.next,
    total: whole.length > MAX_STEPS ? null : whole.filter(({ bundle }) => bundle).length,
  };
}

/** One step too many shows that there are more. */
function take(walk: Iterable<Step>): Step[] {
  const steps: Step[] = [];
  for (const step of walk) if (steps.push(step) > MAX_STEPS) break;
  return steps;
}
