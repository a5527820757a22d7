import type { ShownFeatures, ShownScript } from '#odl';
import { route } from '../../api.js';
import { asOfOption, changing, encodingOption, varietyOption, type Parent } from '../../options.js';
import { tellProblems } from '../../output.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';
import { readSource } from './files.js';

export function addScriptCommands(odl: Parent, session: Session): void {
  const { api } = session;

  changing(odl, 'set <file>', 'set a variety’s script, unless its entries break it')
    .addOption(varietyOption('whose grammar'))
    .option('--strict', 'refuse an abbreviated value and an undeclared enumeration')
    .addOption(encodingOption())
    .action((path, { variety, strict, encoding, ...terms }) =>
      change(session, terms, async (call) => {
        session.file = path;
        const { source, warnings } = await readSource(path, encoding);
        tellProblems(warnings, path);
        return api.json('PUT', route`varieties/${variety}/odl`, { ...call, body: { source, strict } });
      }),
    );

  odl
    .command('show')
    .description('print a variety’s script')
    .addOption(varietyOption('whose grammar'))
    .addOption(asOfOption())
    .action(async ({ variety, ...query }) => {
      const script = await api.get<ShownScript>(route`varieties/${variety}/odl`, query);
      session.print(script, ({ source }) => source.replace(/\n$/, ''));
    });

  changing(odl, 'retract', 'retract a variety’s script; features that were asserted stay, unchecked')
    .addOption(varietyOption('whose grammar'))
    .action(({ variety, ...terms }) =>
      change(session, terms, (call) => api.json('DELETE', route`varieties/${variety}/odl`, call)),
    );

  odl
    .command('expand <features...>')
    .description('fill in the defaults of features such as NNSM or Noun Number=plural, and give their label')
    .addOption(varietyOption('whose grammar'))
    .addOption(asOfOption())
    .action(async (words, { variety, ...query }) => {
      const path = route`varieties/${variety}/odl/expansion`;
      const shown = await api.get<ShownFeatures>(path, { ...query, features: words.join(' ') });
      session.print(shown, ({ features, label }) => (label === null ? features : `${features}  (${label})`));
    });
}
