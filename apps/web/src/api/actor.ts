import { useAsOf, useParameter } from './as-of';
import type { Schemas } from './client';
import { useUser } from './session';

/** The user to whom actions are offered. Nobody acts in the past. */
export function useActor(): Schemas['User'] | null {
  const [{ user }, [asOf]] = [useUser(), useAsOf()];
  return asOf === undefined ? user : null;
}

/** Whether the address asks for the page's form, and the user may have it. */
export function useFormShown(permitted: boolean): boolean {
  return useParameter('form')[0] !== undefined && permitted;
}

export const isSuperuser = (user: Schemas['User'] | null) => user !== null && user.approved && user.superuser;
