import { Button, Group } from '@mantine/core';
import { useParams } from 'react-router';
import { isSuperuser, useActor, useFormShown } from '../../api/actor';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { address, PlainLink } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Time } from '../../ui/revisions';
import { Facts } from '../Facts';
import { FormButton } from '../forms/FormButton';
import { Pending } from '../Pending';
import { WebAddress } from '../WebAddress';
import { Account } from './Account';
import { Approve } from './Approve';
import { EditUser } from './EditUser';
import { Standing } from './Standing';

export function UserPage() {
  const { alias = '' } = useParams();
  const actor = useActor();
  const keepsAccount = actor?.alias === alias || isSuperuser(actor);
  const mayEdit = keepsAccount && actor?.approved === true;
  const isEditing = useFormShown(mayEdit);
  const read = useRead(['user-record', alias], (query) =>
    api.GET('/api/v1/users/{alias}', { params: { path: { alias }, query } }),
  );
  const user = read.data;
  if (!user) return <Pending title={alias} query={read} />;
  if (isEditing) return <EditUser key={alias} user={user} />;
  return (
    <Page
      key={alias}
      title={alias}
      actions={
        <>
          <Button component={PlainLink} to={address('/history', { user: alias })} variant="default">
            History
          </Button>
          {mayEdit && <FormButton form="edit">Edit</FormButton>}
        </>
      }
    >
      <Facts
        of={{
          Name: user.name,
          'Web address': user.url && <WebAddress url={user.url} />,
          Standing: (
            <Group gap="xs">
              <Standing user={user} />
              {isSuperuser(actor) && !user.approved && <Approve user={user} />}
            </Group>
          ),
          Enrolled: user.enrolled && <Time at={user.enrolled} />,
        }}
      />
      {keepsAccount && <Account alias={alias} />}
    </Page>
  );
}
