import { z } from 'zod';
import { held } from '#ledger';

const SHOWN_EXPRESSIONS = 20;

export const ListedExpression = z.object({ id: z.int(), text: z.string(), variety: z.string() });
export type ListedExpression = z.infer<typeof ListedExpression>;

/** SQL for a JSON list of a meaning's first expressions, those of one variety first. It reads no more than it shows. */
export function expressionsOfMeaning(meaning: string, variety: string, filter = 'true'): string {
  const part = (comparison: string) => `
    (select o.variety, o.text, o.id from assertions o
     where o.meaning = ${meaning} and o.variety ${comparison} ${variety} and o.kind = 'denotation' and ${held('o')}
       and ${filter} order by o.variety, o.id limit ${SHOWN_EXPRESSIONS})`;
  return `array(
    select json_build_object('id', (select x.id from expressions x where x.variety = o.variety and x.text = o.text),
                             'text', o.text, 'variety', o.variety)
    from (${part('=')} union all ${part('<>')}) o
    order by o.variety <> ${variety}, o.variety, o.id limit ${SHOWN_EXPRESSIONS})`;
}
