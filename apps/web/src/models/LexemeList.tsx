import { SimpleGrid, Text } from '@mantine/core';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Empty, Loaded, More } from '../ui/states';
import { useLexemes } from './reads';
import { Stressed } from './Stressed';

export function LexemeList({ variety }: { variety: string }) {
  const query = useLexemes({ variety });
  return (
    <Section title="Lexemes">
      <Loaded query={query} empty={<Empty title="This variety has no lexemes yet." />}>
        {(lexemes) => (
          <SimpleGrid cols={{ base: 2, sm: 4 }} verticalSpacing="xs">
            {lexemes.map(({ id, owner, content: { form, description, models } }) => (
              <div key={id}>
                <Link to={`/lexemes/${id}`}>
                  <Stressed variety={variety} form={form} />
                </Link>
                <Text size="xs" c="dimmed">
                  {description && <bdi>{description} · </bdi>}
                  {models.map(({ type, number }) => `${type} ${number}`).join(', ')} · {owner}
                </Text>
              </div>
            ))}
          </SimpleGrid>
        )}
      </Loaded>
      <More query={query} />
    </Section>
  );
}
