import { ActionIcon, Button, Flex, Group, Paper, Stack, TextInput } from '@mantine/core';
import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Section } from '../ui/Page';
import { LanguageInput, varietyIn } from '../ui/pickers';
import { langOf } from '../ui/Word';
import type { Row } from './draft';
import type { Faults } from './faults';

/** A meaning may have thousands of expressions, and a form of them all is slow to type in. */
const SHOWN_AT_FIRST = 30;

interface RowsProps<R extends Row> {
  /** What one row is: "Expression". */
  noun: string;
  rows: R[];
  make: () => R;
  onChange: (rows: R[]) => void;
  faults: Faults;
  details?: (row: R, change: (part: Partial<R>) => void, name: string) => ReactNode;
}

/** A list of texts, each in a language. */
export function Rows<R extends Row>({ noun, rows, make, onChange, faults, details }: RowsProps<R>) {
  const [folded, setFolded] = useState(() => new Set(rows.slice(SHOWN_AT_FIRST).map(({ key }) => key)));
  const [added, setAdded] = useState<string>();

  function add() {
    const row = make();
    setAdded(row.key);
    onChange([...rows, row]);
  }

  return (
    <Section title={`${noun}s`}>
      {rows.map((row, index) => {
        if (folded.has(row.key) && !faults.ofText(row.text)) return null;
        const name = `${noun} ${index + 1}`;
        const change = (part: Partial<Row> | Partial<R>) => onChange(rows.with(index, { ...row, ...part }));
        const uid = /^[a-z]{3}-\d{3}$/.exec(varietyIn(row.language))?.[0];
        return (
          <Paper key={row.key} p="sm" role="group" aria-label={name}>
            <Stack gap="xs">
              <Flex gap="xs" wrap="wrap" align="flex-start">
                <LanguageInput
                  label="Language"
                  flex="1 1 11rem"
                  value={row.language}
                  error={faults.ofLanguage(row)}
                  autoFocus={row.key === added}
                  onChange={(language) => change({ language })}
                />
                <TextInput
                  label="Text"
                  flex="3 1 12rem"
                  classNames={{ input: 'word' }}
                  lang={langOf(uid)}
                  dir="auto"
                  value={row.text}
                  error={faults.ofText(row.text)}
                  onChange={({ target }) => change({ text: target.value })}
                />
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  size="lg"
                  mt={25}
                  aria-label={`Remove ${name.toLowerCase()}`}
                  onClick={() => onChange(rows.toSpliced(index, 1))}
                >
                  <X size={16} />
                </ActionIcon>
              </Flex>
              {details?.(row, change, name)}
            </Stack>
          </Paper>
        );
      })}
      <Group gap="xs">
        <Button variant="default" size="xs" leftSection={<Plus size={14} />} onClick={add}>
          Add {/^[aeiou]/i.test(noun) ? 'an' : 'a'} {noun.toLowerCase()}
        </Button>
        {folded.size > 0 && (
          <Button variant="subtle" size="xs" onClick={() => setFolded(new Set())}>
            Show {folded.size.toLocaleString('en')} more
          </Button>
        )}
      </Group>
    </Section>
  );
}
