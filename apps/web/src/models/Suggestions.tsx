import { Button, Group, Paper, Progress, Stack, Text } from '@mantine/core';
import { api, type Schemas } from '../api/client';
import { useRead } from '../api/hooks';
import { Section } from '../ui/Page';
import { Loaded } from '../ui/states';
import { Word } from '../ui/Word';
import { Stressed } from './Stressed';

const FORMS_SHOWN = 16;

interface SuggestionsProps {
  variety: string;
  form: string;
  chosen: Schemas['Lexeme']['models'];
  onChoose: (model: { type: string; number: string }) => void;
}

export function Suggestions({ variety, form, chosen, onChoose }: SuggestionsProps) {
  const query = useRead(
    ['model suggestions', variety, form],
    () => api.GET('/api/v1/model-suggestions', { params: { query: { variety, form } } }),
    { enabled: form !== '' },
  );
  const none = (
    <Text size="sm" c="dimmed">
      {form ? 'No model of a known word fits this one.' : 'Type the word, to see the models of similar words.'}
    </Text>
  );
  return (
    <Section title="Suggested models">
      <Loaded query={{ ...query, data: form ? query.data?.items : [] }} empty={none}>
        {(suggestions) =>
          suggestions.map(({ type, number, exponent, confidence, similar, forms }) => {
            const name = `${type} ${number}`;
            const percent = Math.round(confidence * 100);
            const distinct = [...new Set(forms.map((each) => each.form))];
            const isChosen = chosen.some((model) => model.type === type && model.number === number);
            return (
              <Paper key={name} p="sm" role="group" aria-label={`Suggestion ${name}`}>
                <Stack gap={6}>
                  <Group justify="space-between">
                    <Text fw={600} maw="100%">
                      {name} · <Stressed variety={variety} form={exponent} />
                    </Text>
                    <Button
                      size="xs"
                      variant={isChosen ? 'light' : 'default'}
                      onClick={() => isChosen || onChoose({ type, number })}
                    >
                      {isChosen ? 'Chosen' : 'Use this model'}
                    </Button>
                  </Group>
                  <Progress value={percent} size="xs" aria-label="Confidence" />
                  <Text size="xs" c="dimmed">
                    {percent}% confidence, like <Word variety={variety}>{similar.join(', ')}</Word>
                  </Text>
                  <Text>
                    <Stressed variety={variety} form={distinct.slice(0, FORMS_SHOWN).join(', ')} />
                    {distinct.length > FORMS_SHOWN && ` and ${distinct.length - FORMS_SHOWN} more`}
                  </Text>
                </Stack>
              </Paper>
            );
          })
        }
      </Loaded>
    </Section>
  );
}
