import type { Schemas } from '../../api/client';
import { Link } from '../../ui/Link';

/** A meaning as evidence, named by its approver. */
export function MeaningLink({ meaning, approver }: Schemas['Attestation']) {
  return (
    <Link to={`/meanings/${meaning}`} underline="always" c="dimmed" title={`Meaning ${meaning}`}>
      <bdi>{approver}</bdi>
    </Link>
  );
}
