import { Paper, SimpleGrid, Text } from '@mantine/core';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Loaded } from '../../ui/states';

const COUNTED = ['approvers', 'varieties', 'expressions', 'meanings', 'denotations', 'definitions'] as const;

export function Counts() {
  const counts = useRead(['dashboard', 'counts'], (query) => api.GET('/api/v1/stats', { params: { query } }));
  return (
    <Loaded query={counts}>
      {(of) => (
        <SimpleGrid component="dl" cols={{ base: 2, xs: 3, lg: 6 }} spacing="sm" m={0}>
          {COUNTED.map((name) => (
            <Paper key={name} px="md" py="sm">
              <Text component="dt" size="sm" c="dimmed" tt="capitalize">
                {name}
              </Text>
              <Text component="dd" className="word" fz={24} fw={600}>
                {of[name].toLocaleString('en')}
              </Text>
            </Paper>
          ))}
        </SimpleGrid>
      )}
    </Loaded>
  );
}
