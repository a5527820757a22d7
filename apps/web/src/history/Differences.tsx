import { Button, Stack } from '@mantine/core';
import { useState } from 'react';
import type { Schemas } from '../api/client';
import { isOfProfile, ProfileDifference } from '../profiles/ProfileDifference';
import { PassageDifference } from '../texts/PassageDifference';
import { StatementDifference } from '../texts/rules/StatementDifference';
import { FieldsDifference } from './FieldsDifference';
import { MeaningDifference } from './MeaningDifference';

export type Difference = Schemas['MeaningDifference'] | Schemas['DocumentDifference'] | Schemas['RecordDifference'];

/** Any list of differences. With `step`, a long one is revealed that many at a time. */
export function Differences({ items, step = Infinity }: { items: Difference[]; step?: number }) {
  const [shown, setShown] = useState(step);
  return (
    <Stack gap="xs" miw={0}>
      <Stack component="ul" gap="xs" p={0} m={0} aria-label="Differences" style={{ listStyle: 'none' }}>
        {items.slice(0, shown).map((item, index) => (
          <AnyDifference key={index} of={item} />
        ))}
      </Stack>
      {items.length > shown && (
        <Button variant="default" style={{ alignSelf: 'center' }} onClick={() => setShown(shown + step)}>
          Show more
        </Button>
      )}
    </Stack>
  );
}

function AnyDifference({ of }: { of: Difference }) {
  if (of.subject === 'meaning') return <MeaningDifference of={of} />;
  if (of.subject !== 'document') return <FieldsDifference of={of} />;
  if (isOfProfile(of)) return <ProfileDifference of={of} />;
  if (of.kind === 'passage') return <PassageDifference of={of} />;
  if (of.kind === 'statement') return <StatementDifference of={of} />;
  return <FieldsDifference of={of} />;
}
