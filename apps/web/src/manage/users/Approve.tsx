import { Button, Input } from '@mantine/core';
import { api, type Schemas } from '../../api/client';
import { useWrite } from '../../api/hooks';
import { announce } from '../../ui/revisions';

export function Approve({ user }: { user: Schemas['User'] }) {
  const params = { path: { alias: user.alias } };
  const approval = useWrite(() => api.PATCH('/api/v1/users/{alias}', { params, body: { approved: true } }), announce);
  return (
    <>
      <Button
        size="compact-xs"
        variant="default"
        aria-label={`Approve ${user.alias}`}
        loading={approval.isPending}
        onClick={() => approval.mutate(undefined)}
      >
        Approve
      </Button>
      {approval.error && <Input.Error role="alert">{approval.error.message}</Input.Error>}
    </>
  );
}
