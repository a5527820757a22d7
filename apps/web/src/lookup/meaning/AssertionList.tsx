import { Button, Paper, Text } from '@mantine/core';
import { useState } from 'react';
import { Section } from '../../ui/Page';
import { VarietyName } from '../../ui/Word';
import { AssertionText } from './AssertionText';
import type { Attribution } from './blame';
import { Origin } from './Origin';
import './meaning.css';

const STEP = 200;
const LABELS: Partial<Record<Attribution['kind'], string>> = {
  meaning: 'Created',
  identifier: 'Identifier',
  wordClass: '',
  metadatum: '',
};

/** Assertions with their blame spelt out, or nothing if there are none. */
export function AssertionList({ title, items }: { title: string; items: Attribution[] }) {
  const [shown, setShown] = useState(STEP);
  if (items.length === 0) return null;
  return (
    <Section title={title}>
      <Paper component="ul" className="ruled">
        {items.slice(0, shown).map((item) => (
          <li key={item.id} className="blamed-row" data-kind={item.kind}>
            <Text span size="sm" c="dimmed">
              {LABELS[item.kind] ?? (item.variety && <VarietyName uid={item.variety} />)}
            </Text>
            <span>
              <AssertionText meaning={item.meaning} of={item} />
            </span>
            <Origin of={item} />
          </li>
        ))}
      </Paper>
      {items.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + STEP)} style={{ alignSelf: 'center' }}>
          Show more
        </Button>
      )}
    </Section>
  );
}
