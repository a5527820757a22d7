import { Button } from '@mantine/core';
import { Download, History } from 'lucide-react';
import { useParams } from 'react-router';
import { counted } from '#core';
import { useAsOf } from '../api/as-of';
import { api } from '../api/client';
import { useRead } from '../api/hooks';
import { address, PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { Retract } from '../ui/Retract';
import { Loaded } from '../ui/states';
import { profileAddress } from './addresses';
import { Coverage } from './Coverage';
import { QueryBox } from './QueryBox';
import { Tables } from './Tables';

export function ProfilePage() {
  const [{ name = '' }, [asOf]] = [useParams(), useAsOf()];
  const query = useRead(['profile', name], (when) =>
    api.GET('/api/v1/profiles/{name}', { params: { path: { name }, query: when } }),
  );
  const { data } = query;
  const actions = data && (
    <>
      <Button
        component={PlainLink}
        to={address('/history', { approver: data.approver })}
        variant="default"
        leftSection={<History size={16} />}
      >
        History
      </Button>
      <Button
        component="a"
        href={address(`/api/v1${profileAddress(name)}/export`, { asOf })}
        download
        variant="default"
        leftSection={<Download size={16} />}
      >
        Download
      </Button>
      <Retract
        what={`the profile ${name}`}
        owner={{ approver: data.approver }}
        send={({ query }) => api.DELETE('/api/v1/profiles/{name}', { params: { path: { name }, query } })}
        next="/profiles"
      />
    </>
  );
  return (
    <Page
      title={name}
      lead={data && `A profile of ${data.approver}, with ${counted(data.items, 'item')}.`}
      actions={actions}
    >
      <Loaded query={query}>
        {(profile) => (
          <>
            <Tables profile={profile} />
            <Coverage name={name} />
            <QueryBox name={name} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
