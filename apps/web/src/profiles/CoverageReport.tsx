import { SimpleGrid, Text } from '@mantine/core';
import { counted } from '#core';
import type { operations } from '../../.generated/api';
import { api } from '../api/client';
import { Empty, Loaded, More } from '../ui/states';
import { CoveredShare } from './CoveredShare';
import { UnknownWords } from './UnknownWords';
import { useHeadedPages } from '../api/hooks';

type Terms = operations['measureCoverage']['parameters']['query'];

export function CoverageReport({ name, terms }: { name: string; terms: Terms }) {
  const query = useHeadedPages(['coverage', name, terms], (page) =>
    api.GET('/api/v1/profiles/{name}/coverage', {
      params: { path: { name }, query: { ...terms, ...page, limit: 25 } },
    }),
  );
  return (
    <Loaded query={query}>
      {({ itemCoverage, tokenCoverage, unknownWords, unread, lexiconRevision, variety, items }) =>
        itemCoverage.total === 0 ? (
          <Empty title={`This profile has no ${terms.grammatical ? 'grammatical ' : ''}items to cover.`} />
        ) : (
          <>
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <CoveredShare of={itemCoverage} noun="item" />
              <CoveredShare of={tokenCoverage} noun="token" />
            </SimpleGrid>
            <Text size="sm" c="dimmed">
              The lexicon at revision {lexiconRevision}{' '}
              {unknownWords === 0 ? 'knows every word' : `lacks ${counted(unknownWords, 'word')}`}.
              {unread > 0 && ` Left out: ${counted(unread, 'row')} with no input.`}
            </Text>
            {items.length > 0 && <UnknownWords variety={variety} approver={terms.approver} words={items} />}
            <More query={query} />
          </>
        )
      }
    </Loaded>
  );
}
