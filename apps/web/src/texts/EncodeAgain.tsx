import { Button } from '@mantine/core';
import { api, type Answer, type Schemas } from '../api/client';
import { Failure } from '../ui/states';
import { useSaving } from '../ui/use-saving';

export function EncodeAgain({ text: { name, approver } }: { text: Schemas['TextSummary'] }) {
  const { proposes, save, isPending, error } = useSaving({
    owner: { approver },
    send: ({ query }) =>
      api.POST('/api/v1/texts/{name}/encodings', { params: { path: { name }, query } }) as Answer<
        Schemas['ChangeResult']
      >,
    next: () => location.pathname + location.search,
  });
  return (
    <>
      <Button variant="default" loading={isPending} onClick={() => save({ overwrite: false })}>
        {proposes ? 'Propose to encode again' : 'Encode again'}
      </Button>
      {error && <Failure error={error} />}
    </>
  );
}
