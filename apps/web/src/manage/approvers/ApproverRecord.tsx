import { Group } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Link } from '../../ui/Link';
import { Time } from '../../ui/revisions';
import { VarietyName } from '../../ui/Word';
import { Facts } from '../Facts';
import { WebAddress } from '../WebAddress';
import { useLicenses } from './record';

export function ApproverRecord({ approver }: { approver: Schemas['Approver'] }) {
  const { url, varieties } = approver;
  return (
    <Facts
      of={{
        Author: approver.author,
        Publisher: approver.publisher,
        Year: approver.year,
        ISBN: approver.isbn,
        'Web address': url && <WebAddress url={url} />,
        'Declared varieties': varieties.length > 0 && (
          <Group gap="2px 1em">
            {varieties.map((uid) => (
              <Link key={uid} to={`/varieties/${uid}`}>
                <VarietyName uid={uid} />
              </Link>
            ))}
          </Group>
        ),
        Quality: `${approver.quality} of 9`,
        Group: approver.group,
        Licence: useLicenses().get(approver.license) ?? approver.license ?? 'Not stated',
        'Rights holder': approver.rightsHolder,
        'Rights claim': approver.rightsClaim,
        Note: approver.note,
        Review: approver.needsReview
          ? 'A second person must accept every change.'
          : 'Its editors commit without review.',
        Registered: <Time at={approver.registered} />,
      }}
    />
  );
}
