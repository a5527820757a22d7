import { Box, Paper } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { api } from '../../api/client';
import { usePages } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { langOf, WordLink } from '../../ui/Word';
import { AddressInput } from '../AddressInput';

export function Expressions({ variety }: { variety: string }) {
  const from = useParameter('from')[0]?.trim() || undefined;
  const expressions = usePages(['variety-expressions', variety, from], (page) =>
    api.GET('/api/v1/varieties/{variety}/expressions', { params: { path: { variety }, query: { ...page, from } } }),
  );
  return (
    <Section
      title="Expressions"
      actions={
        <AddressInput parameter="from" aria-label="Start from" placeholder="Start from a word" lang={langOf(variety)} />
      }
    >
      <Loaded
        query={expressions}
        empty={<Empty title={from ? 'No expression comes after that.' : 'This variety has no expressions yet.'} />}
      >
        {(items) => (
          <Paper p="md">
            <Box component="ul" m={0} p={0} style={{ columnWidth: '9rem', listStyle: 'none' }}>
              {items.map(({ text }) => (
                <Box component="li" key={text} py={2} style={{ breakInside: 'avoid' }}>
                  <WordLink variety={variety} text={text} />
                </Box>
              ))}
            </Box>
          </Paper>
        )}
      </Loaded>
      <More query={expressions} />
    </Section>
  );
}
