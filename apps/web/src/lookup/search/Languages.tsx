import { Button, Group, Text } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { useVarieties } from '../../api/registry';
import { address, PlainLink } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Loaded } from '../../ui/states';

const SHOWN = 40;

export function Languages() {
  const [to] = useParameter('to');
  return (
    <Section title="Browse">
      <Loaded query={useVarieties()}>
        {(varieties) => (
          <Group gap="xs">
            {varieties
              .slice(0, SHOWN)
              .sort((a, b) => a.label.localeCompare(b.label))
              .map(({ uid, label }) => (
                <Button
                  key={uid}
                  component={PlainLink}
                  to={address('/', { variety: uid, to })}
                  variant="default"
                  fw={400}
                >
                  <bdi>{label}</bdi>
                </Button>
              ))}
            {varieties.length > SHOWN && (
              <Text size="sm" c="dimmed">
                and {(varieties.length - SHOWN).toLocaleString('en')} more, under Language above
              </Text>
            )}
          </Group>
        )}
      </Loaded>
    </Section>
  );
}
