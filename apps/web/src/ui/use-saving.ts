import { notifications } from '@mantine/notifications';
import { useState } from 'react';
import type { Answer, Schemas } from '../api/client';
import { useWrite } from '../api/hooks';
import { useApprovers, useVarieties } from '../api/registry';
import { mustPropose, useUser } from '../api/session';
import { useGo } from './Link';
import { announce } from './revisions';

type Result = Pick<Schemas['ChangeResult'], 'revision' | 'proposal' | 'problems'>;

export interface Change<Data = Result> {
  /** Whose editors decide: an approver's, or for a grammar its variety's. */
  owner: { approver: string | null } | { variety: string };
  /** The revision of what the form began with, so that nobody's later change is overwritten unseen. */
  basis?: number;
  send: (terms: { query: { message?: string; propose?: string }; header: { 'If-Match'?: string } }) => Answer<Data>;
  /** Called once it is committed or proposed. */
  onDone?: () => void;
  /** Where to go once it is committed. */
  next: (data: Data) => string;
}

/** Commits a change for an editor, and proposes it for anyone else. */
export function useSaving<Data extends Result>({ owner, basis, send, onDone, next }: Change<Data>) {
  const [{ user }, approvers, varieties, go] = [useUser(), useApprovers(), useVarieties(), useGo()];
  const [message, setMessage] = useState('');
  const proposes = mustPropose(
    user,
    'variety' in owner
      ? varieties.data?.find(({ uid }) => uid === owner.variety)
      : approvers.data?.find(({ label }) => label === owner.approver),
  );
  const { mutate, error, isPending } = useWrite(
    ({ overwrite }: { overwrite: boolean }) =>
      send({
        query: { message: message.trim() || undefined, propose: proposes ? 'true' : undefined },
        header: overwrite || basis === undefined ? {} : { 'If-Match': `"${basis}"` },
      }),
    (data) => {
      onDone?.();
      announce(data);
      for (const warning of data.problems) {
        notifications.show({ message: warning.message, color: 'yellow', autoClose: false });
      }
      go(data.proposal ? `/review/${data.proposal}` : next(data));
    },
  );
  return { proposes, message, setMessage, save: mutate, error, isPending };
}

export type Saving = ReturnType<typeof useSaving>;
