import { Checkbox, Group, SegmentedControl } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { Empty, Loaded } from '../../ui/states';
import { QuelForm } from './QuelForm';
import { useRelations } from './reads';
import { RelationForm } from './RelationForm';

const WAYS = [
  { value: 'form', label: 'By a form' },
  { value: 'quel', label: 'In QUEL' },
];

export function Questions({ text: { name, variety } }: { text: Schemas['TextSummary'] }) {
  const [[way = 'form', setWay], [all, setAll]] = [useParameter('way'), useParameter('all')];
  const query = useRelations(variety);
  const scope = { variety, text: all ? undefined : name };
  const empty = <Empty title="This variety declares no relations.">Its rules say what can be asked.</Empty>;
  return (
    <Loaded query={query} empty={empty}>
      {(relations) => (
        <>
          <Group>
            <SegmentedControl aria-label="How to ask" data={WAYS} value={way} onChange={setWay} />
            <Checkbox
              label="Ask all the texts of this variety"
              checked={all !== undefined}
              onChange={({ target }) => setAll(target.checked ? 'true' : null)}
            />
          </Group>
          {way === 'quel' ? (
            <QuelForm relations={relations} scope={scope} />
          ) : (
            <RelationForm relations={relations} scope={scope} />
          )}
        </>
      )}
    </Loaded>
  );
}
