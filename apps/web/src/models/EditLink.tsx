import { Button } from '@mantine/core';
import { useAsOf } from '../api/as-of';
import { PlainLink } from '../ui/Link';

/** Leads to a form, unless the past is on show. */
export function EditLink({ to, children }: { to: string; children: string }) {
  const [asOf] = useAsOf();
  return asOf ? null : (
    <Button component={PlainLink} to={to} variant="default">
      {children}
    </Button>
  );
}
