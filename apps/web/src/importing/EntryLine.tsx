import { Box, Group, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Word } from '../ui/Word';

const SHOWN = 12;

/** One meaning of a file, as briefly as a printed dictionary would give it. */
export function EntryLine({ entry }: { entry: Schemas['MeaningContent'] }) {
  const { identifier, denotations, definitions = [], domains = [] } = entry;
  return (
    <Box component="li" py={6}>
      <Group gap="2px 20px" align="baseline">
        {denotations.slice(0, SHOWN).map(({ variety, text, wordClasses = [], metadata = [] }, index) => (
          <Text key={index} maw="100%" lineClamp={3}>
            <Word variety={variety}>{text}</Word>{' '}
            <Text span size="xs" c="dimmed">
              {[variety, ...wordClasses, ...metadata.map(({ variable, value }) => `${variable}: ${value}`)].join(' · ')}
            </Text>
          </Text>
        ))}
        {denotations.length > SHOWN && <Text size="sm">and {denotations.length - SHOWN} more</Text>}
        {identifier && (
          <Text size="xs" c="dimmed" ml="auto" maw="100%">
            identifier: <bdi>{identifier}</bdi>
          </Text>
        )}
      </Group>
      {Object.entries({ definition: definitions, domain: domains }).flatMap(([kind, texts]) =>
        texts.slice(0, SHOWN).map(({ variety, text }, index) => (
          <Text key={`${kind} ${index}`} size="sm" c="dimmed" pl="md" lineClamp={2}>
            {kind}: <Word variety={variety}>{text}</Word>
          </Text>
        )),
      )}
    </Box>
  );
}
