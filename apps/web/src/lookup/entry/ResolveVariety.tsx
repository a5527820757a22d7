import { Navigate, useLocation } from 'react-router';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Page } from '../../ui/Page';
import { Loaded } from '../../ui/states';
import type { Expression } from '../expression';

/** Leads from an address that says `ro` or `Romanian` to the one that says `ron-000`. */
export function ResolveVariety({ variety, text }: Expression) {
  const { search } = useLocation();
  const found = useRead(['lookup', 'variety', variety], (query) =>
    api.GET('/api/v1/varieties/{variety}', { params: { path: { variety }, query } }),
  );
  const queryWith = (uid: string) =>
    new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(search)), variety: uid });
  return (
    <Page title={text}>
      <Loaded query={found}>{({ uid }) => <Navigate to={{ search: queryWith(uid).toString() }} replace />}</Loaded>
    </Page>
  );
}
