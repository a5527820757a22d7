import { Stack, Text } from '@mantine/core';
import { api } from '../api/client';
import { usePages } from '../api/hooks';
import { Link } from '../ui/Link';
import { Loaded, More } from '../ui/states';
import { RenderedDefinition } from './RenderedDefinition';

export function LinkedDefinitions({ lexeme }: { lexeme: number }) {
  const query = usePages(['linked definitions', lexeme], (page) =>
    api.GET('/api/v1/lexemes/{id}/definitions', { params: { path: { id: lexeme }, query: page } }),
  );
  return (
    <Loaded query={query} empty={null}>
      {(definitions) => (
        <Stack gap="xs">
          {definitions.map((definition) => (
            <Text key={definition.id}>
              <RenderedDefinition definition={definition} />{' '}
              <Link to={`/meanings/${definition.meaning}`} fz="xs">
                {definition.approver}
              </Link>
            </Text>
          ))}
          <More query={query} />
        </Stack>
      )}
    </Loaded>
  );
}
