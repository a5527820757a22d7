import { Textarea } from '@mantine/core';
import { api, type Schemas } from '../../api/client';
import { useDraft } from '../../editing/use-draft';
import { SavingForm } from '../../models/SavingForm';
import { useSaving } from '../../ui/use-saving';
import { rulesAddress } from '../addresses';

export function RuleForm({ rule }: { rule: Schemas['Statement'] }) {
  const { variety, kind, name, approver } = rule;
  const { draft, change, forget } = useDraft({ text: rule.text, basis: rule.revision });
  const saving = useSaving({
    owner: { approver },
    basis: draft.basis,
    send: ({ query, header }) =>
      api.PUT('/api/v1/varieties/{variety}/statements/{kind}/{name}', {
        params: { path: { variety, kind, name }, query: { ...query, approver }, header },
        body: { text: draft.text },
      }),
    onDone: forget,
    next: () => rulesAddress(variety, { find: name }),
  });
  return (
    <SavingForm saving={saving} what="the correction" ready={draft.text !== rule.text}>
      <Textarea
        label="Statement"
        description="Texts keep their encoding until they are encoded again."
        rows={4}
        resize="vertical"
        spellCheck={false}
        autoCapitalize="none"
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        value={draft.text}
        onChange={({ target }) => change({ text: target.value })}
      />
    </SavingForm>
  );
}
