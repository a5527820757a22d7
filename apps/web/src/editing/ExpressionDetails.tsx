import { ActionIcon, Button, Flex, MultiSelect, TextInput } from '@mantine/core';
import { X } from 'lucide-react';
import { useEffect } from 'react';
import { api } from '../api/client';
import { useRead } from '../api/hooks';
import { useSettled } from '../models/use-settled';
import { useScript } from '../odl/reads';
import { varietyIn } from '../ui/pickers';
import type { ExpressionRow } from './draft';
import type { Faults } from './faults';
import { Readings } from './Readings';

interface DetailsProps {
  row: ExpressionRow;
  change: (part: Partial<ExpressionRow>) => void;
  faults: Faults;
}

/** An expression's word classes, features and metadata. */
export function ExpressionDetails({
  row: { language, wordClasses, metadata, readings },
  change,
  faults,
}: DetailsProps) {
  const classes = useRead(['word classes'], () => api.GET('/api/v1/word-classes'), { staleTime: Infinity });
  const [variety] = useSettled(varietyIn(language));
  const { data: script, refetch } = useScript(variety);
  // The form offers only what its script allows, so features that are refused mean that there is a newer script.
  const isRefused = readings.some((reading) => faults.ofText(reading));
  useEffect(() => {
    if (isRefused) void refetch();
  }, [isRefused, refetch]);
  return (
    <>
      <Flex gap="xs" wrap="wrap" align="flex-end">
        <MultiSelect
          label="Word class"
          size="xs"
          flex="0 1 18rem"
          searchable
          data={classes.data?.items.map(({ code, name }) => ({ value: code, label: name })) ?? wordClasses}
          value={wordClasses}
          onChange={(codes) => change({ wordClasses: codes as typeof wordClasses })}
        />
        {script && (
          <Button variant="subtle" size="xs" onClick={() => change({ readings: [...readings, ''] })}>
            {readings.length === 0 ? 'Add features' : 'Add another reading'}
          </Button>
        )}
        <Button
          variant="subtle"
          size="xs"
          onClick={() => change({ metadata: [...metadata, { variable: '', value: '' }] })}
        >
          Add a metadatum
        </Button>
      </Flex>
      <Readings script={script} readings={readings} faults={faults} onChange={(next) => change({ readings: next })} />
      {metadata.map((metadatum, index) => (
        <Flex key={index} gap="xs" align="flex-start">
          {(['variable', 'value'] as const).map((part) => (
            <TextInput
              key={part}
              label={part === 'variable' ? 'Variable' : 'Value'}
              size="xs"
              flex={part === 'variable' ? 1 : 2}
              dir="auto"
              required
              withAsterisk={false}
              value={metadatum[part]}
              error={faults.ofText(metadatum[part])}
              onChange={({ target }) =>
                change({ metadata: metadata.with(index, { ...metadatum, [part]: target.value }) })
              }
            />
          ))}
          <ActionIcon
            variant="subtle"
            color="gray"
            mt={25}
            aria-label={`Remove metadatum ${index + 1}`}
            onClick={() => change({ metadata: metadata.toSpliced(index, 1) })}
          >
            <X size={14} />
          </ActionIcon>
        </Flex>
      ))}
    </>
  );
}
