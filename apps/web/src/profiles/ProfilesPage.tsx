import { Code } from '@mantine/core';
import { api } from '../api/client';
import { usePages } from '../api/hooks';
import { countColumn, DataTable } from '../manage/DataTable';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty, Loaded, More } from '../ui/states';
import { profileAddress } from './addresses';

export function ProfilesPage() {
  const query = usePages(['profiles'], (page) => api.GET('/api/v1/profiles', { params: { query: page } }));
  const empty = (
    <Empty title="There are no profiles.">
      Import one with <Code>lexledger tsdb import FOLDER --name NAME</Code>.
    </Empty>
  );
  return (
    <Page title="Profiles" lead="A grammar’s test suites, and how much of each the lexicon covers.">
      <Loaded query={query} empty={empty}>
        {(profiles) => (
          <DataTable
            label="Profiles"
            rows={profiles}
            keyOf={({ name }) => name}
            columns={[
              { title: 'Name', cell: ({ name }) => <Link to={profileAddress(name)}>{name}</Link> },
              { title: 'Approver', cell: ({ approver }) => <bdi>{approver}</bdi> },
              countColumn('items'),
            ]}
          />
        )}
      </Loaded>
      <More query={query} />
    </Page>
  );
}
