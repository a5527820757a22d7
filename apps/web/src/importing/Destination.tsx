import { Autocomplete, Radio, SimpleGrid, Stack } from '@mantine/core';
import { useApprovers } from '../api/registry';

export interface Terms {
  approver: string;
  add: boolean;
  skipInvalid: boolean;
}

interface DestinationProps {
  terms: Terms;
  proposes: boolean;
  onChange: (change: Partial<Terms>) => void;
}

export function Destination({ terms, proposes, onChange }: DestinationProps) {
  const { data: approvers = [] } = useApprovers();
  const label = terms.approver.trim();
  const exists = approvers.some((approver) => approver.label === label);
  const fate = proposes
    ? 'Your import will be a proposal, for its editors to accept.'
    : exists
      ? 'Only what differs will be recorded.'
      : 'A new approver, with you as its editor.';
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      <Autocomplete
        label="Approver"
        description={label ? fate : 'The source that says these things. Choose one, or name a new one.'}
        limit={50}
        maxLength={100}
        data={approvers.map((approver) => approver.label)}
        value={terms.approver}
        onChange={(approver) => onChange({ approver })}
      />
      {exists && (
        <Radio.Group
          label="What it has already"
          value={terms.add ? 'add' : 'refresh'}
          onChange={(mode) => onChange({ add: mode === 'add' })}
        >
          <Stack gap="xs" mt={4}>
            <Radio
              value="refresh"
              label="Refresh"
              description="The file is a new edition: what it lacks is retracted."
            />
            <Radio value="add" label="Only add" description="Nothing is retracted." />
          </Stack>
        </Radio.Group>
      )}
    </SimpleGrid>
  );
}
