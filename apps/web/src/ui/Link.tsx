import { Anchor, type AnchorProps } from '@mantine/core';
import type { ComponentProps } from 'react';
import { Link as RouterLink, useNavigate } from 'react-router';
import { useAsOf } from '../api/as-of';

type PlainLinkProps = Omit<ComponentProps<typeof RouterLink>, 'to'> & { to: string };

/** An address with a query, leaving out what is not given. */
export function address(path: string, query: Record<string, string | number | null | undefined>): string {
  const url = new URL(path, location.origin);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && !url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return url.pathname + url.search + url.hash;
}

/** A link that stays at the revision being shown. Give it as the `component` of a button. */
export function PlainLink({ to, ...others }: PlainLinkProps) {
  const [asOf] = useAsOf();
  return <RouterLink to={address(to, { asOf })} {...others} />;
}

export function Link(props: AnchorProps & Omit<PlainLinkProps, 'style'>) {
  return <Anchor component={PlainLink} inherit={props.fz === undefined} {...props} />;
}

/** Goes to an address, staying at the revision being shown. */
export function useGo(): (to: string) => void {
  const [navigate, [asOf]] = [useNavigate(), useAsOf()];
  return (to) => void navigate(address(to, { asOf }));
}
