import { Button, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { VarietyPicker } from '../ui/pickers';
import { Loaded } from '../ui/states';
import { Word } from '../ui/Word';
import { useLexemes } from './reads';
import type { Tag } from './TaggedImage';
import { useSettled } from './use-settled';
import { WordInput } from './WordInput';

/** Finds the lexeme that a new tag points to, among all homonyms and approvers. */
export function LexemeFinder(props: { variety: string; onChoose: (lexeme: Tag['lexeme']) => void }) {
  const [variety, setVariety] = useState(props.variety);
  const [typed, setTyped] = useState('');
  const [text] = useSettled(typed.trim());
  const query = useLexemes({ variety, text }, text !== '');
  return (
    <Stack gap="xs">
      <Group grow>
        <WordInput
          variety={variety}
          label="Word to tag"
          value={typed}
          onChange={setTyped}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <VarietyPicker label="Variety" value={variety} onChange={(uid) => setVariety(uid ?? variety)} />
      </Group>
      <Group gap="xs" aria-live="polite">
        {typed && text && (
          <Loaded query={query} empty={<Text size="sm">No lexeme is spelt so. A tag needs one to point to.</Text>}>
            {(lexemes) =>
              lexemes.map(({ id, owner, title, content }) => (
                <Button
                  key={id}
                  variant="light"
                  maw="100%"
                  onClick={() => {
                    props.onChoose({ approver: owner, variety, text: content.text, description: content.description });
                    setTyped('');
                  }}
                >
                  <span>
                    Tag <Word variety={variety}>{title}</Word> of {owner}
                  </span>
                </Button>
              ))
            }
          </Loaded>
        )}
      </Group>
    </Stack>
  );
}
