import { Button, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useParameter } from '../api/as-of';
import { address, useGo } from '../ui/Link';
import { Page } from '../ui/Page';
import { ApproverPicker } from '../ui/pickers';
import { Empty, Loaded, More } from '../ui/states';
import { Differences } from './Differences';
import { useDifferences } from './use-differences';

interface Span {
  from?: string;
  to?: string;
  approver?: string;
}

export function ComparePage() {
  const [[from], [to], [approver]] = [useParameter('from'), useParameter('to'), useParameter('approver')];
  return (
    <Page title="Compare revisions" lead="The net difference: what was changed and changed back is left out.">
      <SpanForm key={[from, to, approver].join()} span={{ from, to, approver }} />
      {from === undefined ? (
        <Empty title="Say where to start.">Give a revision such as 12, or a date such as 2026-03-01.</Empty>
      ) : (
        <Comparison from={from} to={to} approver={approver} />
      )}
    </Page>
  );
}

function SpanForm({ span }: { span: Span }) {
  const go = useGo();
  const [typed, setTyped] = useState(span);
  const { from = '', to = '', approver } = typed;
  const change = (fields: Span) => setTyped({ ...typed, ...fields });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        go(address('/history/compare', { from: from.trim() || null, to: to.trim() || null, approver }));
      }}
    >
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs" style={{ alignItems: 'end' }}>
        <TextInput
          label="From"
          placeholder="Revision or date"
          required
          withAsterisk={false}
          value={from}
          onChange={({ target }) => change({ from: target.value })}
        />
        <TextInput
          label="To"
          placeholder="The newest"
          value={to}
          onChange={({ target }) => change({ to: target.value })}
        />
        <ApproverPicker
          label="Approver"
          placeholder="Any"
          clearable
          value={approver ?? null}
          onChange={(label) => change({ approver: label ?? undefined })}
        />
        <Button type="submit">Compare</Button>
      </SimpleGrid>
    </form>
  );
}

function Comparison(span: Span & { from: string }) {
  const differences = useDifferences(span);
  return (
    <>
      <Loaded query={differences} empty={<Empty title="Nothing differs between the two." />}>
        {(items) => <Differences items={items} />}
      </Loaded>
      <More query={differences} />
    </>
  );
}
