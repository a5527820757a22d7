import type { Page } from '#ledger';
import { tell } from '../output.js';
import type { Session } from '../session.js';

/** Prints one page of something that may be very long, and says how to get the next. */
export function printPage<Item>(
  session: Session,
  page: Page<Item>,
  describe: (item: Item) => string[],
  heading: string[] = [],
) {
  session.print(page, ({ items }) => [...heading, ...items.flatMap(describe)]);
  if (page.next !== null) tell(`There is more. Add --after ${page.next} for the next page, or --all.`);
}
