import { useAsOf } from '../api/as-of';
import type { Schemas } from '../api/client';
import { useApprovers, useVarieties } from '../api/registry';
import { isEditor, useUser } from '../api/session';

export interface Rights {
  accept: boolean;
  reject: boolean;
  withdraw: boolean;
  comment: boolean;
}

/** What this user may do with a proposal. In the past, that is nothing. */
export function useRights({ approver, variety, author, status }: Schemas['Proposal']): Rights {
  const { user } = useUser();
  const [asOf] = useAsOf();
  const toApprover = useApprovers().data?.find(({ label }) => label === approver);
  const toVariety = useVarieties().data?.find(({ uid }) => uid === variety);
  const addressee = toApprover ?? toVariety;

  const writes = asOf === undefined && user?.approved === true && addressee !== undefined;
  const edits = writes && isEditor(user, addressee);
  const wrote = writes && user.alias === author;
  const isOpen = status === 'pending';
  return {
    accept: isOpen && edits && !(wrote && toApprover?.needsReview),
    reject: isOpen && edits,
    withdraw: isOpen && wrote,
    comment: edits || wrote,
  };
}
