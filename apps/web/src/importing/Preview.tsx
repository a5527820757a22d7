import { Button, Checkbox, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Differences } from '../history/Differences';
import { countsAnything, TallyText } from '../history/TallyText';
import { Problems } from '../ui/Problems';
import { Empty } from '../ui/states';
import { forPage } from './advice';
import type { Outcome } from './use-import';

/** The most that the server lists. */
const PREVIEWED = 1000;

interface PreviewProps {
  outcome: Outcome;
  proposes: boolean;
  onConfirm: (terms: { message: string; force: boolean }) => void;
}

export function Preview({ outcome, proposes, onConfirm }: PreviewProps) {
  const [message, setMessage] = useState('');
  const [force, setForce] = useState(false);
  const { problems, preview = [] } = outcome;
  const needsForce = problems.some(({ code }) => code === 'refresh-too-destructive');
  const listed = problems.length > 0 && <Problems problems={forPage(problems)} />;
  if (!countsAnything(outcome)) {
    return (
      <>
        {listed}
        <Empty title="Nothing would change.">The approver already says what this file says.</Empty>
      </>
    );
  }
  return (
    <Stack
      component="form"
      aria-label="Preview"
      onSubmit={(event) => {
        event.preventDefault();
        onConfirm({ message: message.trim(), force });
      }}
    >
      <Text role="status">
        <TallyText of={outcome} />
        {preview.length >= PREVIEWED && ` The first ${PREVIEWED.toLocaleString('en')} differences are listed.`}
      </Text>
      <Differences items={preview} step={10} />
      {listed}
      {needsForce && (
        <Checkbox
          radius="sm"
          color="red"
          label="Retract them all the same"
          description="Check first that the file was not cut short."
          checked={force}
          onChange={({ target }) => setForce(target.checked)}
        />
      )}
      <TextInput
        label="Message"
        description="Why, for the history. Optional."
        maxLength={2000}
        value={message}
        onChange={({ target }) => setMessage(target.value)}
      />
      <Button type="submit" mr="auto" disabled={needsForce && !force}>
        {proposes ? 'Propose the import' : 'Commit the import'}
      </Button>
    </Stack>
  );
}
