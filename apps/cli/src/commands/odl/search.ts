import { counted } from '#core';
import type { Page, Paging } from '#ledger';
import type { FullForm, UnlabelledBundle } from '#odl';
import { route } from '../../api.js';
import { asOfOption, whole, type Parent } from '../../options.js';
import { table, tell, type Cell } from '../../output.js';
import type { Session } from '../../session.js';

const FIRST_PAGE = 1000;

type Counted<Item> = Page<Item> & { total: number | null };

export function addSearchCommands(odl: Parent, session: Session): void {
  listing(odl, 'search [criteria]', 'find forms by their features, such as "Number = dual or not NNSM"')
    .option('--text <text>', 'only the forms that are written so')
    .option('--approver <label>', 'only this approver’s')
    .action(async (criteria, { variety, limit, after, all, ...query }) => {
      const path = route`varieties/${variety}/odl/forms`;
      const page = await read<FullForm>(
        session,
        path,
        { criteria, ...query },
        { limit: all ? Infinity : limit, after },
      );
      print(session, page, 'form', ({ text, label, features, approver, meaning, lemma }) => [
        ...[text, label, features, approver],
        lemma === null ? `meaning ${String(meaning)}` : `from ${lemma}`,
      ]);
    });

  listing(odl, 'unlabelled', 'list the bundles of features in use that no label covers')
    .option('--allowed', 'all that the script allows, in use or not')
    .option('--class <class>', 'all that this class allows')
    .action(async ({ variety, limit, after, all, ...query }) => {
      const [path, paging] = [route`varieties/${variety}/odl/unlabelled`, { limit: all ? Infinity : limit, after }];
      const page = await read<UnlabelledBundle>(session, path, query, paging);
      print(session, page, 'unlabelled bundle', ({ features, forms, example }) => [
        features,
        counted(forms, 'form'),
        example,
      ]);
    });
}

function listing<Usage extends string>(odl: Parent, usage: Usage, description: string) {
  return odl
    .command(usage)
    .description(description)
    .requiredOption('--variety <variety>', 'the variety whose script applies')
    .addOption(asOfOption())
    .option('-n, --limit <n>', 'how many to show', whole(1), 100)
    .option('--after <key>', 'go on from an earlier page')
    .option('--all', 'show everything');
}

async function read<Item>(
  { api }: Session,
  path: string,
  query: Record<string, string | boolean | undefined>,
  { limit, after }: Paging,
): Promise<Counted<Item>> {
  const first = await api.get<Counted<Item>>(path, { ...query, after, limit: Math.min(limit, FIRST_PAGE) });
  if (first.next === null || first.items.length === limit) return first;
  const rest = await api.page<Item>(path, query, { limit: limit - first.items.length, after: first.next });
  return { ...first, items: [...first.items, ...rest.items], next: rest.next };
}

function print<Item>(session: Session, page: Counted<Item>, noun: string, cellsOf: (item: Item) => Cell[]): void {
  session.print(page, ({ items }) => table(items.map(cellsOf)));
  if (page.total !== null) tell(`${counted(page.total, noun)} in all.`);
  if (page.next !== null) tell(`There is more. Add --after ${page.next} for the next page, or --all.`);
}
