import { Option } from '@commander-js/extra-typings';
import type { Page } from '#ledger';
import { whole, type Parent } from './options.js';
import { tell } from './output.js';

/** How much is shown, unless the user says otherwise, of a list that may be as long as the lexicon. */
export const SCREENFUL = 100;
const LARGEST_REQUEST = 1000;

export type Paging = { limit?: number; after?: string; all?: boolean };

/** Adds a command that lists things, with the options that all of those share. Without `shown`, it lists them all. */
export function listing<Usage extends string>(parent: Parent, usage: Usage, description: string, shown?: number) {
  const [limit, after, all] = pagingOptions(shown);
  return parent.command(usage).description(description).addOption(limit).addOption(after).addOption(all);
}

export function pagingOptions(shown?: number) {
  return [
    new Option('-n, --limit <n>', 'show at most this many').argParser(whole(1)).default(shown),
    new Option('--after <key>', 'go on from an earlier page'),
    new Option('--all', 'show them all'),
  ] as const;
}

/** As many items as are wanted, however many requests that takes. What holds for all, such as a total, comes with the first. */
export async function readPages<Answer extends Page<unknown>>(
  read: (paging: { limit: number; after?: string }) => Promise<Answer>,
  { limit = Infinity, after, all }: Paging,
): Promise<Answer> {
  const wanted = all ? Infinity : limit;
  const answer = await read({ after, limit: Math.min(LARGEST_REQUEST, wanted) });
  while (answer.next !== null && answer.items.length < wanted) {
    const page = await read({ after: answer.next, limit: Math.min(LARGEST_REQUEST, wanted - answer.items.length) });
    answer.items.push(...page.items);
    answer.next = page.next;
  }
  return answer;
}

export function tellOfMore({ next }: Page<unknown>): void {
  if (next !== null) tell(`There is more. Add --after ${next} for the next page, or --all.`);
}
