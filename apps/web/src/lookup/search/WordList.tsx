import { Paper } from '@mantine/core';
import { api } from '../../api/client';
import { usePages } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { useVarietyName } from '../../ui/Word';
import { EntryLink } from '../EntryLink';

export function WordList({ variety }: { variety: string }) {
  const words = usePages(['word-list', variety], (query) =>
    api.GET('/api/v1/varieties/{variety}/expressions', { params: { path: { variety }, query } }),
  );
  return (
    <Section title={`${useVarietyName()(variety)}, in alphabetical order`}>
      <Loaded query={words} empty={<Empty title="This variety has no words." />}>
        {(items) => (
          <Paper component="ol" className="word-list" p="md">
            {items.map(({ text }) => (
              <li key={text}>
                <EntryLink variety={variety} text={text} />
              </li>
            ))}
          </Paper>
        )}
      </Loaded>
      <More query={words} />
    </Section>
  );
}
