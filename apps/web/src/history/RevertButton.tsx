import { Button, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Undo2 } from 'lucide-react';
import { useAsOf } from '../api/as-of';
import type { Schemas } from '../api/client';
import { ForWriters } from '../ui/states';
import type { Difference } from './Differences';
import { RevertForm } from './RevertForm';

/** What a revision registered stays, since history refers to it by name. */
function isUndoable(difference: Difference): boolean {
  return difference.subject === 'meaning' || difference.subject === 'document' || difference.before !== null;
}

/** A dry run lists no records of the registry, so these are the revision's own, turned round. */
function inverseRecords(differences: Difference[]): Difference[] {
  return differences.flatMap((each) =>
    each.subject === 'meaning' || each.subject === 'document' || each.before === null
      ? []
      : { ...each, before: each.after, after: each.before },
  );
}

interface RevertButtonProps {
  of: Schemas['Revision'];
  /** Those that have been read so far. */
  differences: Difference[];
  hasMore: boolean;
}

export function RevertButton({ of: { revision, approvers }, differences, hasMore }: RevertButtonProps) {
  const [asOf] = useAsOf();
  const [opened, dialog] = useDisclosure();
  if (asOf !== undefined || !(hasMore || differences.some(isUndoable))) return null;
  return (
    <>
      <Button variant="default" leftSection={<Undo2 size={16} />} onClick={dialog.open}>
        Revert
      </Button>
      <Modal
        opened={opened}
        onClose={dialog.close}
        title={`Revert revision ${revision}?`}
        size="xl"
        closeOnClickOutside={false}
      >
        <ForWriters to="revert a revision">
          <RevertForm
            revision={revision}
            approvers={approvers}
            records={inverseRecords(differences)}
            onClose={dialog.close}
          />
        </ForWriters>
      </Modal>
    </>
  );
}
