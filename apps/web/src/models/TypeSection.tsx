import { Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Authorship } from '../ui/revisions';
import { Empty } from '../ui/states';
import { modelAddress, modelFormAddress, typeFormAddress } from './addresses';
import { EditLink } from './EditLink';
import { canonicalIn, modelsIn, type Grammar } from './reads';
import { Stressed } from './Stressed';

export function TypeSection({ grammar, type }: { grammar: Grammar; type: Schemas['ModelTypeDocument'] }) {
  const { variety } = grammar;
  const { code, description, canonical } = type.content;
  const inflections = canonicalIn(grammar, code)?.inflections ?? [];
  const models = modelsIn(grammar, code);
  return (
    <Section
      title={description ? `${code}: ${description}` : `Type ${code}`}
      actions={
        <Group gap="xs">
          <EditLink to={typeFormAddress(variety, code)}>Edit the type</EditLink>
          <EditLink to={modelFormAddress(variety, canonical ?? code)}>Define a model</EditLink>
        </Group>
      }
    >
      <Text size="sm" c="dimmed">
        {canonical && `Uses the inflections and models of ${canonical} · `}
        <Authorship of={type} />
      </Text>
      <details>
        <summary>Inflections ({inflections.length})</summary>
        <ol>
          {inflections.map((inflection) => (
            <li key={inflection.key}>
              <code>{inflection.key}</code> <bdi>{inflection.description}</bdi>
            </li>
          ))}
        </ol>
      </details>
      {models.length === 0 && (
        <Empty title="This type has no models yet.">A model is learned from one word and its forms.</Empty>
      )}
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
        {models.map(({ id, content }) => (
          <Paper key={id} p="sm">
            <Link to={modelAddress(variety, content.type, content.number)}>
              <Text span size="sm" display="block">
                {content.type} {content.number}
              </Text>{' '}
              <Text span size="xl">
                <Stressed variety={variety} form={content.exponent} />
              </Text>
            </Link>
            <Text size="xs" c="dimmed">
              {content.description}
            </Text>
          </Paper>
        ))}
      </SimpleGrid>
    </Section>
  );
}
