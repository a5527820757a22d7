import { Alert, Text } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { TallyText } from '../history/TallyText';
import { Link } from '../ui/Link';
import type { Outcome } from './use-import';

export function Imported({ outcome, approver }: { outcome: Outcome; approver: string }) {
  const { revision, proposal } = outcome;
  // The button that had the focus has gone with the preview.
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), []);
  const source = <Link to={`/approvers/${encodeURIComponent(approver)}`}>{approver}</Link>;
  return (
    <Alert ref={notice} tabIndex={-1} color={proposal || revision ? 'green' : 'gray'} role="status">
      <Text>
        {proposal ? (
          <>
            Sent to the editors of {source} as <Link to={`/review/${proposal}`}>proposal {proposal}</Link>.
          </>
        ) : revision ? (
          <>
            Imported into {source} as <Link to={`/history/${revision}`}>revision {revision}</Link>.
          </>
        ) : (
          'Nothing changed.'
        )}
      </Text>
      <TallyText of={outcome} />
    </Alert>
  );
}
