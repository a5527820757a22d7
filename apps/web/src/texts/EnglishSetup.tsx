import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useActor } from '../api/actor';
import { api, unwrap, type Schemas } from '../api/client';
import { useRead } from '../api/hooks';
import { follow } from '../importing/follow';
import { ProgressBar } from '../importing/ProgressBar';
import type { Progress } from '../importing/upload';
import { announce } from '../ui/revisions';
import { Failure } from '../ui/states';

export const ENGLISH = 'eng-000';

/** Offers to load English, for as long as it has no rules. */
export function EnglishSetup() {
  const [actor, queries] = [useActor(), useQueryClient()];
  const [progress, onProgress] = useState<Progress>();
  const rules = useRead(['any statement', ENGLISH], (when) =>
    api.GET('/api/v1/varieties/{variety}/statements', {
      params: { path: { variety: ENGLISH }, query: { ...when, limit: 1 } },
    }),
  );
  const setup = useMutation({
    async mutationFn() {
      const job: unknown = await unwrap(api.POST('/api/v1/text-setups', { headers: { Prefer: 'respond-async' } }));
      return (await follow(job as Schemas['Job'], onProgress)) as Schemas['SetupResult'];
    },
    onSuccess: announce,
    // It makes several commits, so even one that fails may have changed something.
    onSettled: () => queries.invalidateQueries(),
  });
  if (!actor?.approved || (rules.data?.items.length !== 0 && !setup.isPending && !setup.error)) return null;
  return (
    <Paper p="md">
      <Stack gap="sm">
        <Group justify="space-between">
          <Stack gap={2} flex="1 1 20rem">
            <Text fw={600}>English is not set up.</Text>
            <Text size="sm" c="dimmed">
              This loads WordNet, and the words and rules that come with Lexledger, as approvers that you can correct
              like any other. Other varieties use their own expressions and paradigms.
            </Text>
          </Stack>
          <Button variant="default" disabled={setup.isPending} onClick={() => setup.mutate()}>
            Set up English
          </Button>
        </Group>
        {setup.isPending && <ProgressBar progress={progress} />}
        {setup.error && <Failure error={setup.error} />}
      </Stack>
    </Paper>
  );
}
