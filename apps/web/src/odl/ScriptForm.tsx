import { Button, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMemo } from 'react';
import { readScript } from '#odl/language';
import example from '../../../../examples/grammar.odl?raw';
import { api, type Schemas } from '../api/client';
import { useDraft } from '../editing/use-draft';
import { SavingForm } from '../models/SavingForm';
import { useSaving } from '../ui/use-saving';
import { scriptAddress } from './addresses';
import { Outline } from './Outline';
import { SourceEditor } from './SourceEditor';

export function ScriptForm({ variety, stored }: { variety: string; stored: Schemas['OdlScript'] | null }) {
  const initial = { source: stored?.source ?? '', basis: stored?.revision ?? 0 };
  const { draft, change, forget, startOver } = useDraft(initial);
  const { source, basis } = draft;
  const [settled] = useDebouncedValue(source, 200);
  const { script, problems } = useMemo(() => readScript(settled), [settled]);
  const saving = useSaving({
    owner: { variety },
    basis,
    send: (terms) =>
      api.PUT('/api/v1/varieties/{variety}/odl', { params: { path: { variety }, ...terms }, body: { source } }),
    onDone: forget,
    next: () => scriptAddress(variety),
  });
  const [isEmpty, isChanged] = [source.trim() === '', source !== initial.source];

  return (
    <>
      <SavingForm saving={saving} what="the script" ready={isChanged && !isEmpty && script !== undefined}>
        <SourceEditor source={source} problems={problems} onChange={(text) => change({ source: text })} />
        {(isEmpty || isChanged) && (
          <Group gap="sm">
            {isEmpty && (
              <Button variant="default" size="xs" onClick={() => change({ source: example })}>
                Start from the example
              </Button>
            )}
            {isChanged && (
              <Button variant="default" size="xs" onClick={startOver}>
                Discard my changes
              </Button>
            )}
            <Text size="sm" c="dimmed">
              {isEmpty ? 'A script declares attributes, classes, labels and rules.' : 'Your changes are not saved yet.'}
            </Text>
          </Group>
        )}
      </SavingForm>
      {script && script.classes.length > 0 && <Outline script={script} searchIn={isChanged ? undefined : variety} />}
    </>
  );
}
