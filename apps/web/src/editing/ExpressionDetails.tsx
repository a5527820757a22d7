import { ActionIcon, Button, Flex, MultiSelect, TextInput } from '@mantine/core';
import { X } from 'lucide-react';
import { api } from '../api/client';
import { useRead } from '../api/hooks';
import type { ExpressionRow } from './draft';
import type { Faults } from './faults';

interface DetailsProps {
  row: ExpressionRow;
  change: (part: Partial<ExpressionRow>) => void;
  faults: Faults;
}

/** An expression's word classes and metadata. */
export function ExpressionDetails({ row: { wordClasses, metadata }, change, faults }: DetailsProps) {
  const classes = useRead(['word classes'], () => api.GET('/api/v1/word-classes'), { staleTime: Infinity });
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
        <Button
          variant="subtle"
          size="xs"
          onClick={() => change({ metadata: [...metadata, { variable: '', value: '' }] })}
        >
          Add a metadatum
        </Button>
      </Flex>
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
