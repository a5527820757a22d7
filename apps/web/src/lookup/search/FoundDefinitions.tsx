import { Badge, Group, Paper, Text } from '@mantine/core';
import { api } from '../../api/client';
import { usePages } from '../../api/hooks';
import { Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { EntryLink } from '../EntryLink';
import { Definition } from '../meaning/Definition';

const HEADWORDS = 6;

export function FoundDefinitions({ text, variety }: { text: string; variety?: string }) {
  const found = usePages(['definitions', text, variety], (page) =>
    api.GET('/api/v1/definitions', { params: { query: { ...page, text, variety, limit: 20 } } }),
  );
  const empty = <Empty title="No definition has all of those words.">Try fewer words, or another language.</Empty>;
  return (
    <Section title="Results">
      <Loaded query={found} empty={empty}>
        {(items) => (
          <Paper component="ol" className="ruled">
            {items.map((item) => (
              <li key={item.id}>
                <Group gap="0 var(--mantine-spacing-md)" fz="lg">
                  {item.expressions.slice(0, HEADWORDS).map((expression) => (
                    <EntryLink key={expression.id} {...expression} />
                  ))}
                  <Badge color={item.match === 'words' ? 'green' : 'gray'} ml="auto">
                    {item.match === 'words' ? 'these words' : 'other forms'}
                  </Badge>
                </Group>
                <Definition {...item} />
                <Text size="xs" c="dimmed" mt={2}>
                  {item.approver}, <Link to={`/meanings/${item.meaning}`}>meaning {item.meaning}</Link>
                </Text>
              </li>
            ))}
          </Paper>
        )}
      </Loaded>
      <More query={found} />
    </Section>
  );
}
