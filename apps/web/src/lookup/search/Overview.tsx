import { Button, Code, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import { useAsOf } from '../../api/as-of';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { PlainLink } from '../../ui/Link';
import { Empty, Loaded } from '../../ui/states';
import { Languages } from './Languages';
import { WordList } from './WordList';

const FIGURES = ['expressions', 'meanings', 'varieties', 'approvers'] as const;

/** What the store holds, for someone who has not asked for anything yet. */
export function Overview({ variety }: { variety?: string }) {
  const [asOf] = useAsOf();
  const statistics = useRead(['lookup', 'stats'], (query) => api.GET('/api/v1/stats', { params: { query } }));
  const empty = asOf ? (
    <Empty title="The store had no words then." />
  ) : (
    <Empty title="This store has no words yet.">
      Bring in a dictionary or a spreadsheet, or begin with a single meaning.
      <Group justify="center" mt="md">
        <Button component={PlainLink} to="/import">
          Import a file
        </Button>
        <Button component={PlainLink} to="/meanings/new" variant="default">
          Add the first meaning
        </Button>
      </Group>
    </Empty>
  );
  return (
    <Loaded query={statistics}>
      {(counts) =>
        counts.meanings === 0 ? (
          empty
        ) : (
          <>
            <Text size="sm" c="dimmed">
              Case, accents and small slips are forgiven. <Code>*</Code> stands for any letters, and <Code>?</Code> for
              one.
            </Text>
            <SimpleGrid component="dl" cols={{ base: 2, md: 4 }} m={0}>
              {FIGURES.map((figure) => (
                <Paper key={figure} p="md">
                  <Text component="dt" size="sm" c="dimmed" tt="capitalize">
                    {figure}
                  </Text>
                  <Text component="dd" className="word" fz={26}>
                    {counts[figure].toLocaleString('en')}
                  </Text>
                </Paper>
              ))}
            </SimpleGrid>
            {variety ? <WordList variety={variety} /> : <Languages />}
          </>
        )
      }
    </Loaded>
  );
}
