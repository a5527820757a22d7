import { MultiSelect } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { Empty, Loaded } from '../../ui/states';
import { useStyles } from '../reads';
import { StyleComparison } from './StyleComparison';

/** No name holds a line break, so one can part the names in the address. */
const BETWEEN = '\n';

export function Styles({ variety, names }: { variety: string; names: string[] }) {
  const [compared, setCompared] = useParameter('compare');
  const chosen = compared?.split(BETWEEN) ?? [];
  const query = useStyles(chosen);
  return (
    <>
      <MultiSelect
        label="Texts to compare"
        searchable
        hidePickedOptions
        limit={50}
        maw={640}
        data={names}
        value={chosen}
        onChange={(picked) => setCompared(picked.join(BETWEEN))}
      />
      {chosen.length < 2 ? (
        <Empty title="Choose two texts or more.">Their sentences, word classes and function words are compared.</Empty>
      ) : (
        <Loaded query={query}>{(comparison) => <StyleComparison variety={variety} of={comparison} />}</Loaded>
      )}
    </>
  );
}
