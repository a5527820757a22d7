import { SimpleGrid } from '@mantine/core';
import { Page } from '../../ui/Page';
import { Activity } from './Activity';
import { Counts } from './Counts';
import { Coverage } from './Coverage';
import { Licenses } from './Licenses';
import { Projections } from './Projections';
import { Reports } from './Reports';

export function Dashboard() {
  return (
    <Page title="Dashboard" lead="What the store holds, and how it has grown.">
      <Counts />
      <Coverage />
      <Activity />
      <Licenses />
      <SimpleGrid cols={{ base: 1, lg: 2 }} verticalSpacing="lg">
        <Projections />
        <Reports />
      </SimpleGrid>
    </Page>
  );
}
