import { useParameter } from '../../api/as-of';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { VarietyPicker } from '../../ui/pickers';
import { Empty } from '../../ui/states';
import { rulesAddress } from '../addresses';
import { RuleList } from './RuleList';

export function RulesPage() {
  const [[variety], go] = [useParameter('variety'), useGo()];
  return (
    <Page title="Rules" lead="The affixes, features, rules and relations by which a variety’s texts are read.">
      <VarietyPicker
        label="Variety"
        maw={360}
        value={variety ?? null}
        allowDeselect={false}
        onChange={(chosen) => chosen && go(rulesAddress(chosen))}
      />
      {variety ? <RuleList key={variety} variety={variety} /> : <Empty title="Choose a variety." />}
    </Page>
  );
}
