import { Badge, Group, Paper, Text } from '@mantine/core';
import { useAsOf } from '../../api/as-of';
import { api, type Schemas } from '../../api/client';
import { usePages } from '../../api/hooks';
import { address, Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { VarietyName } from '../../ui/Word';
import { EntryLink } from '../EntryLink';
import { keyOf } from '../expression';

const MATCHES: Record<Schemas['FoundExpression']['match'], string> = {
  exact: 'exact',
  degraded: 'same letters',
  lemma: 'lemma of this form',
  prefix: 'begins so',
  wildcard: 'fits the pattern',
  typo: 'similar spelling',
};

export function FoundExpressions({ text, variety }: { text: string; variety?: string }) {
  const [asOf] = useAsOf();
  const found = usePages(['search', text, variety], (page) =>
    api.GET('/api/v1/search', { params: { query: { ...page, text, variety, limit: 30 } } }),
  );
  const empty = (
    <Empty title="No word is spelt like that.">
      Try fewer letters, or a pattern with * and ?.{' '}
      {!asOf && (
        <Link to={address('/meanings/new', { variety, text })} underline="always">
          Add it with a meaning
        </Link>
      )}
    </Empty>
  );
  return (
    <Section title="Results">
      <Loaded query={found} empty={empty}>
        {(items) => (
          <Paper component="ol" className="ruled">
            {items.map((item) => (
              <Group component="li" key={keyOf(item)} gap="xs" align="baseline">
                <Text span fz="lg" miw={0}>
                  <EntryLink {...item} />
                </Text>
                <Text span size="sm" c="dimmed" mr="auto">
                  <VarietyName uid={item.variety} />
                </Text>
                <Badge color={item.match === 'exact' ? 'green' : 'gray'}>{MATCHES[item.match]}</Badge>
              </Group>
            ))}
          </Paper>
        )}
      </Loaded>
      <More query={found} />
    </Section>
  );
}
