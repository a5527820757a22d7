import { counted } from '#core';
import type { Coverage } from '#tsdb';
import { route } from '../../api.js';
import { asOfOption, varietyOption, type Parent } from '../../options.js';
import { table, tell } from '../../output.js';
import { listing, SCREENFUL } from '../../paging.js';
import type { Session } from '../../session.js';

export function addCoverageCommands(tsdb: Parent, session: Session): void {
  listing(
    tsdb,
    'coverage <name>',
    'list the words of a profile’s items that the lexicon does not know, by frequency',
    SCREENFUL,
  )
    .addOption(varietyOption('that of the items'))
    .option('--approver <label>', 'know only this approver’s expressions and forms')
    .option('--grammatical', 'read only the items whose i-wf is 1')
    .addOption(asOfOption())
    .option('--lexicon-as-of <when>', 'take the lexicon as of another revision, date or time than the profile')
    .action(async (name, options) => {
      const coverage = await session.api.page<Coverage>(route`profiles/${name}/coverage`, options);
      session.printPage(coverage, () => describeCoverage(name, coverage));
      if (coverage.unread > 0) tell(`Left out: ${counted(coverage.unread, 'row')} of item with no input to read.`);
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
