import { Button } from '@mantine/core';
import { useLocation } from 'react-router';
import { address, PlainLink } from '../../ui/Link';

/** Leads to the form of the page that it is on. */
export function FormButton({ form, children }: { form: 'new' | 'edit'; children: string }) {
  return (
    <Button component={PlainLink} to={address(useLocation().pathname, { form })}>
      {children}
    </Button>
  );
}
