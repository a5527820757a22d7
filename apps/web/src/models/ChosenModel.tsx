import { Checkbox, CloseButton, Group, Paper, Select, Stack } from '@mantine/core';
import type { ComponentProps } from 'react';
import type { Schemas } from '../api/client';
import { LexemePreview } from './LexemePreview';
import { canonicalIn, modelIn, modelsIn, type Grammar } from './reads';

export type Choice = Schemas['Lexeme']['models'][number];

/** The type of a lexeme whose model is not known yet. */
export const TEMPORARY: Choice = { type: 'T', number: '1', restrictions: '', listed: false };

interface ChosenModelProps {
  grammar: Grammar;
  word: ComponentProps<typeof LexemePreview>['word'];
  choice: Choice;
  onChange: (choice: Choice) => void;
  onRemove?: () => void;
}

export function ChosenModel({ grammar, word, choice, onChange, onRemove }: ChosenModelProps) {
  const type = canonicalIn(grammar, choice.type);
  const model = modelIn(grammar, choice.type, choice.number)?.content;
  const forbids = new Map<string, string[]>();
  for (const { restriction, inflection, variant } of type?.constraints ?? []) {
    const cell = variant === undefined ? inflection : `${inflection} #${variant}`;
    forbids.set(restriction, [...(forbids.get(restriction) ?? []), cell]);
  }
  const types = grammar.types.map(({ content: { code, description } }) => ({
    value: code,
    label: description ? `${code}: ${description}` : code,
  }));

  function changeType(code: string | null) {
    if (code === null || (type && canonicalIn(grammar, code) === type)) {
      onChange({ ...choice, type: code ?? choice.type });
    } else {
      const number = modelsIn(grammar, code)[0]?.content.number ?? TEMPORARY.number;
      onChange({ ...choice, type: code, number, restrictions: '' });
    }
  }

  return (
    <Paper p="md" role="group" aria-label={`Model ${choice.type} ${choice.number}`}>
      <Stack gap="sm">
        <Group align="flex-end" wrap="nowrap" gap="xs">
          <Select
            label="Type"
            flex={1}
            data={[...types, { value: TEMPORARY.type, label: 'Not known yet' }]}
            value={choice.type}
            onChange={changeType}
          />
          {type && (
            <Select
              label="Model"
              flex={1}
              searchable
              limit={50}
              nothingFoundMessage="No such model"
              data={modelsIn(grammar, choice.type).map(({ content: { number, exponent } }) => ({
                value: number,
                label: `${number} ${exponent}`,
              }))}
              value={choice.number}
              onChange={(number) => onChange({ ...choice, number: number ?? choice.number })}
            />
          )}
          {onRemove && <CloseButton size="lg" aria-label="Remove this model" onClick={onRemove} />}
        </Group>
        {forbids.size > 0 && (
          <Checkbox.Group
            label="Restrictions"
            value={Array.from(choice.restrictions)}
            onChange={(letters) => onChange({ ...choice, restrictions: letters.join('') })}
          >
            {[...forbids].map(([letter, cells]) => (
              <Checkbox key={letter} mt={6} value={letter} label={`${letter}: without ${cells.join(', ')}`} />
            ))}
          </Checkbox.Group>
        )}
        {type && model && word.form && (
          <LexemePreview word={word} type={type} model={model} restrictions={choice.restrictions} />
        )}
        {type && (
          <Checkbox
            label="Put these forms in the word list"
            checked={choice.listed}
            onChange={({ target }) => onChange({ ...choice, listed: target.checked })}
          />
        )}
      </Stack>
    </Paper>
  );
}
