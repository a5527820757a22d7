import { Text } from '@mantine/core';
import { api, type Schemas } from '../../api/client';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/Page';
import { announce } from '../../ui/revisions';

export function Withdrawal({ approver: { label, needsReview } }: { approver: Schemas['Approver'] }) {
  const params = { path: { label }, query: { propose: String(needsReview) } };
  return (
    <Section title="Withdrawal">
      <Text size="sm">Retract all that this approver asserts. Its record and its history stay.</Text>
      <Confirm
        action={needsReview ? 'Propose withdrawal' : 'Withdraw'}
        question={`Withdraw ${label}?`}
        send={() => api.POST('/api/v1/approvers/{label}/withdraw', { params })}
        onDone={(result) => 'revision' in result && announce(result)}
      >
        <Text size="sm">
          All of its meanings will leave lookups and exports{needsReview && ', once a second person accepts this'}. To
          bring them back, revert the withdrawal in the history.
        </Text>
      </Confirm>
    </Section>
  );
}
