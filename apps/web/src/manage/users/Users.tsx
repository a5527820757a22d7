import { Group } from '@mantine/core';
import { isSuperuser, useActor, useFormShown } from '../../api/actor';
import { useUsers } from '../../api/registry';
import { Link } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Time } from '../../ui/revisions';
import { Loaded } from '../../ui/states';
import { Directory } from '../Directory';
import { FormButton } from '../forms/FormButton';
import { Approve } from './Approve';
import { NewUser } from './NewUser';
import { Standing } from './Standing';

export function Users() {
  const users = useUsers();
  const mayManage = isSuperuser(useActor());
  if (useFormShown(mayManage)) return <NewUser />;
  return (
    <Page
      title="Users"
      lead="An approved user may propose changes anywhere, and commit them where they are an editor."
      actions={mayManage && <FormButton form="new">Enrol a user</FormButton>}
    >
      <Loaded query={users}>
        {(rows) => (
          <Directory
            label="Users"
            rows={rows}
            keyOf={({ alias }) => alias}
            namesOf={({ alias, name }) => [alias, name]}
            columns={[
              {
                title: 'User',
                cell: ({ alias }) => (
                  <Link to={`/users/${alias}`} fw={600}>
                    {alias}
                  </Link>
                ),
              },
              { title: 'Name', minor: true, cell: ({ name }) => <bdi>{name}</bdi> },
              { title: 'Enrolled', minor: true, cell: ({ enrolled }) => enrolled && <Time at={enrolled} /> },
              {
                title: 'Standing',
                cell: (user) => (
                  <Group gap="xs">
                    <Standing user={user} />
                    {mayManage && !user.approved && <Approve user={user} />}
                  </Group>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
