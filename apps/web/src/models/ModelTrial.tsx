import { Paper, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { Loaded } from '../ui/states';
import { useTrial } from './reads';
import { Transforms } from './Transforms';
import { useSettled } from './use-settled';
import { WordInput } from './WordInput';

interface TrialProps {
  variety: string;
  model: Schemas['ModelDraft'];
}

function Learned({ variety, model, sample }: TrialProps & { sample: string }) {
  const query = useTrial(model, sample);
  return <Loaded query={query}>{({ cells }) => <Transforms variety={variety} cells={cells} sample={sample} />}</Loaded>;
}

export function ModelTrial({ variety, model }: TrialProps) {
  const [sample, setSample] = useState('');
  const [settled] = useSettled({ model, sample: sample.trim() });
  return (
    <Section title="Preview">
      <Paper p="md">
        <Stack>
          <WordInput
            variety={variety}
            label="Sample word"
            description="Another word to try the model on. It is not saved."
            value={sample}
            onChange={setSample}
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
          {settled.model.exponent && Object.keys(settled.model.forms).length > 0 ? (
            <Learned variety={variety} {...settled} />
          ) : (
            <Text c="dimmed" size="sm">
              Type the exponent and a form, to see what is learned from them.
            </Text>
          )}
        </Stack>
      </Paper>
    </Section>
  );
}
