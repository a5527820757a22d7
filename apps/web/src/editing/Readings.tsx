import { ActionIcon, Box, Flex, TextInput } from '@mantine/core';
import { X } from 'lucide-react';
import type { Script } from '#odl/language';
import type { Faults } from './faults';
import { ReadingFields } from './ReadingFields';

interface ReadingsProps {
  script: Script | null | undefined;
  readings: string[];
  faults: Faults;
  onChange: (readings: string[]) => void;
}

/** An expression's features, once for each way to read it. Where no script governs them, they are plain text. */
export function Readings({ script, readings, faults, onChange }: ReadingsProps) {
  return readings.map((features, index) => {
    const change = (next: string) => onChange(readings.with(index, next));
    const refusal = faults.ofText(features);
    return (
      <Flex key={index} role="group" aria-label={`Reading ${index + 1}`} gap="xs" p="xs" bg="gray.0" bdrs="md">
        <Box flex={1} miw={0}>
          {script ? (
            <ReadingFields script={script} features={features} refusal={refusal} onChange={change} />
          ) : (
            <TextInput
              label="Features"
              size="xs"
              value={features}
              error={refusal}
              onChange={({ target }) => change(target.value)}
            />
          )}
        </Box>
        <ActionIcon
          variant="subtle"
          color="gray"
          mt={25}
          aria-label={`Remove reading ${index + 1}`}
          onClick={() => onChange(readings.toSpliced(index, 1))}
        >
          <X size={14} />
        </ActionIcon>
      </Flex>
    );
  });
}
