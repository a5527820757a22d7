import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { api, ApiError, problemsOf, type Schemas } from '../api/client';
import { useWrite } from '../api/hooks';
import { useApprovers } from '../api/registry';
import { mustPropose, useUser } from '../api/session';
import { Link, useGo } from '../ui/Link';
import { ApproverPicker } from '../ui/pickers';
import { announce } from '../ui/revisions';
import { Failure } from '../ui/states';
import { contentOf, newRow, type Draft } from './draft';
import { ExpressionDetails } from './ExpressionDetails';
import { Faults } from './faults';
import { Rows } from './Rows';
import { useDraft } from './use-draft';

interface FormProps {
  initial: Draft;
  /** The meaning to change, if it is not a new one. */
  id?: number;
}

type Terms = { message?: string; propose: boolean };

export function MeaningForm({ initial, id }: FormProps) {
  const { draft, change, forget, startOver } = useDraft(initial);
  const [go, { user }, approvers] = [useGo(), useUser(), useApprovers()];
  const propose = mustPropose(
    user,
    approvers.data?.find(({ label }) => label === draft.approver),
  );

  function finish(result: Schemas['ChangeResult']) {
    announce(result);
    for (const { message } of result.problems.slice(0, 3))
      notifications.show({ color: 'yellow', message, autoClose: 15_000 });
    forget();
    const meaning = id ?? result.meanings?.[0];
    if (result.proposal) go(`/review/${result.proposal}`);
    else go(result.retracted.meanings > 0 ? `/history/${result.revision ?? ''}` : `/meanings/${meaning ?? ''}`);
  }
  const write = useWrite(
    (how: How) => send(how, draft, id, { message: draft.message.trim() || undefined, propose }),
    finish,
  );
  const faults = new Faults(problemsOf(write.error));
  const isStale = write.error instanceof ApiError && write.error.details.code === 'changed-meanwhile';

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        write.mutate('save');
      }}
    >
      <Stack gap="lg" maw={760}>
        {id === undefined && (
          <ApproverPicker
            label="Approver"
            description="The source on whose authority this is asserted."
            required
            withAsterisk={false}
            maw={360}
            value={draft.approver}
            onChange={(approver) => change({ approver })}
          />
        )}
        <Rows
          noun="Expression"
          rows={draft.expressions}
          make={newRow}
          onChange={(expressions) => change({ expressions })}
          faults={faults}
          details={(row, changeRow) => <ExpressionDetails row={row} change={changeRow} faults={faults} />}
        />
        <Rows
          noun="Definition"
          rows={draft.definitions}
          make={newRow}
          onChange={(definitions) => change({ definitions })}
          faults={faults}
        />
        <Rows
          noun="Domain"
          rows={draft.domains}
          make={newRow}
          onChange={(domains) => change({ domains })}
          faults={faults}
        />
        <TextInput
          label="Identifier"
          description="The source’s own name for this meaning, if it has one."
          maw={360}
          value={draft.identifier}
          error={faults.ofText(draft.identifier)}
          onChange={({ target }) => change({ identifier: target.value })}
        />
        <TextInput
          label="Why"
          description="Kept in the history for ever."
          value={draft.message}
          error={faults.ofField('message')}
          onChange={({ target }) => change({ message: target.value })}
        />

        {write.error && <Failure error={write.error} />}
        {isStale && (
          <Group gap="sm">
            <Link to={`/meanings/${id ?? ''}`}>See what it is now</Link>
            <Button variant="default" size="xs" onClick={() => write.mutate('overwrite')}>
              Replace that with mine
            </Button>
          </Group>
        )}
        <Group gap="sm">
          <Button type="submit" loading={write.isPending}>
            {propose ? 'Propose' : 'Save'}
          </Button>
          <Button variant="default" onClick={startOver}>
            Start over
          </Button>
          {id !== undefined && (
            <Button variant="subtle" color="red" ml="auto" onClick={() => write.mutate('retract')}>
              {propose ? 'Propose to retract it' : 'Retract it'}
            </Button>
          )}
        </Group>
        {propose && (
          <Text size="sm" c="dimmed">
            The editors of {draft.approver} will review this before it shows in any lookup.
          </Text>
        )}
      </Stack>
    </form>
  );
}

type How = 'save' | 'overwrite' | 'retract';

function send(how: How, draft: Draft, id: number | undefined, { message, propose }: Terms) {
  const [query, body] = [{ message, propose: String(propose) }, contentOf(draft)];
  if (id === undefined) {
    return api.POST('/api/v1/approvers/{label}/meanings', {
      params: { path: { label: draft.approver ?? '' }, query },
      body,
    });
  }
  const params = { path: { id }, query, header: how === 'overwrite' ? {} : { 'If-Match': `"${draft.basis ?? 0}"` } };
  return how === 'retract'
    ? api.DELETE('/api/v1/meanings/{id}', { params })
    : api.PUT('/api/v1/meanings/{id}', { params, body });
}
