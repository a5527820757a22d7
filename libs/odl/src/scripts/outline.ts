import { z } from 'zod';
import { countBundles, countLabelled, type Script } from '../language/index.js';

const Values = z.record(z.string(), z.string());
const Count = z.number().describe('How many bundles of features; exact up to 2^53.');
const PLACE = { line: z.int(), column: z.int() };

/** A script with every name resolved, and what its classes and labels come to. */
export const Outline = z
  .object({
    attributes: z.array(z.object({ name: z.string(), values: z.array(z.string()) })),
    classes: z.array(
      z.object({
        name: z.string(),
        parents: z.array(z.string()),
        allows: z.array(
          z.object({ attribute: z.string(), values: z.array(z.string()).describe('The default first.') }),
        ),
        bundles: Count,
      }),
    ),
    labels: z.array(z.object({ name: z.string(), class: z.string(), values: Values, bundles: Count })),
    rules: z.array(
      z.object({ text: z.string(), attribute: z.string(), value: z.string(), removes: z.array(z.string()), ...PLACE }),
    ),
    tags: z.array(z.object({ tags: z.array(z.string()), class: z.string().optional(), values: Values, ...PLACE })),
  })
  .meta({ id: 'OdlOutline' });
export type Outline = z.infer<typeof Outline>;

/** A script with errors declares nothing. */
export function outlineOf(script: Script = { attributes: [], classes: [], labels: [], rules: [], tags: [] }): Outline {
  return {
    ...script,
    classes: script.classes.map((each) => ({ ...each, bundles: countBundles(script, each) })),
    labels: script.labels.map((each) => ({ ...each, bundles: countLabelled(script, each) })),
  };
}
