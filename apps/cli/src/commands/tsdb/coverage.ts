import { counted } from '#core';
import type { Coverage, UnknownWord } from '#tsdb';
import { route } from '../../api.js';
import { asOfOption, whole, type Parent } from '../../options.js';
import { table, tell } from '../../output.js';
import type { Session } from '../../session.js';

export function addCoverageCommands(tsdb: Parent, session: Session): void {
  tsdb
    .command('coverage <name>')
    .description('list the words of a profile’s items that the lexicon does not know, by frequency')
    .requiredOption('--variety <variety>', 'the variety of the items')
    .option('--approver <label>', 'know only this approver’s expressions and forms')
    .option('--grammatical', 'read only the items whose i-wf is 1')
    .addOption(asOfOption())
    .option('--lexicon-as-of <when>', 'take the lexicon as of another revision, date or time than the profile')
    .option('-n, --limit <n>', 'how many words to show', whole(1), 100)
    .option('--after <key>', 'go on from an earlier page')
    .option('--all', 'show every word')
    .action(async (name, { limit, after, all, ...query }) => {
      const path = route`profiles/${name}/coverage`;
      const first = await session.api.get<Coverage>(path, {
        ...query,
        after,
        limit: all ? 1000 : Math.min(limit, 1000),
      });
      const wanted = { limit: limit - first.items.length, all };
      const rest =
        first.next !== null && (all || wanted.limit > 0)
          ? await session.api.page<UnknownWord>(path, query, { ...wanted, after: first.next })
          : { items: [], next: first.next };
      const coverage = { ...first, items: [...first.items, ...rest.items], next: rest.next };
      session.print(coverage, () => describeCoverage(name, coverage));
      if (coverage.unread > 0) tell(`Left out: ${counted(coverage.unread, 'row')} of item with no input to read.`);
      if (coverage.next !== null) tell(`There is more. Add --after ${coverage.next} for the next page, or --all.`);
    });
}

function describeCoverage(name: string, coverage: Coverage): string[] {
  const { itemCoverage, tokenCoverage, unknownWords, items } = coverage;
  if (itemCoverage.total === 0) return [`${name} has no items to cover.`];
  const rows = items.map(({ occurrences, items, word, example }) => [occurrences, items, word, example.input]);
  return [
    `${name} at r${coverage.revision}, against ${coverage.variety} at r${coverage.lexiconRevision}`,
    `Covered: ${describeShare(itemCoverage, 'item')}, ${describeShare(tokenCoverage, 'token')}.`,
    `${counted(unknownWords, 'unknown word')}.`,
    ...(rows.length > 0 ? ['', ...table([['times', 'items', 'word', 'example'], ...rows])] : []),
  ];
}

/** Rounded down, so that 100% means all. */
function describeShare({ covered, total }: Coverage['itemCoverage'], noun: string): string {
  const percentage = total === 0 ? '' : ` (${Math.floor((1000 * covered) / total) / 10}%)`;
  return `${covered.toLocaleString('en')} of ${counted(total, noun)}${percentage}`;
}
