import { counted } from '#core';
import type { Page } from '#ledger';
import type { FullForm, UnlabelledBundle } from '#odl';
import { route } from '../../api.js';
import { asOfOption, varietyOption, type Parent } from '../../options.js';
import { table, tell, type Cell } from '../../output.js';
import { listing, SCREENFUL } from '../../paging.js';
import type { Session } from '../../session.js';

type Counted<Item> = Page<Item> & { total: number | null };

export function addSearchCommands(odl: Parent, session: Session): void {
  ofVariety(odl, 'search [criteria]', 'find forms by their features, such as "Number = dual or not NNSM"')
    .option('--text <text>', 'only the forms that are written so')
    .option('--approver <label>', 'only this approver’s')
    .action(async (criteria, { variety, ...options }) => {
      const path = route`varieties/${variety}/odl/forms`;
      const page = await session.api.page<Counted<FullForm>>(path, { criteria, ...options });
      print(session, page, 'form', ({ text, label, features, approver, meaning, lemma }) => [
        ...[text, label, features, approver],
        lemma === null ? `meaning ${String(meaning)}` : `from ${lemma}`,
      ]);
    });

  ofVariety(odl, 'unlabelled', 'list the bundles of features in use that no label covers')
    .option('--allowed', 'all that the script allows, in use or not')
    .option('--class <class>', 'all that this class allows')
    .action(async ({ variety, ...options }) => {
      const page = await session.api.page<Counted<UnlabelledBundle>>(
        route`varieties/${variety}/odl/unlabelled`,
        options,
      );
      print(session, page, 'unlabelled bundle', ({ features, forms, example }) => [
        features,
        counted(forms, 'form'),
        example,
      ]);
    });
}

function ofVariety<Usage extends string>(odl: Parent, usage: Usage, description: string) {
  return listing(odl, usage, description, SCREENFUL).addOption(varietyOption('whose grammar')).addOption(asOfOption());
}

function print<Item>(session: Session, page: Counted<Item>, noun: string, cellsOf: (item: Item) => Cell[]): void {
  session.printPage(page, ({ items }) => table(items.map(cellsOf)));
  if (page.total !== null) tell(`${counted(page.total, noun)} in all.`);
}
