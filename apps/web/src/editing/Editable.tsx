import type { ReactNode } from 'react';
import { useAsOf } from '../api/as-of';
import { useVarieties } from '../api/registry';
import { Empty, ForWriters, Loaded } from '../ui/states';

/** Shows a form to a user who may write, in the present, once it can name varieties as a `LanguageInput` does. */
export function Editable({ children }: { children: (nameOf: (uid: string) => string) => ReactNode }) {
  const [[asOf], varieties] = [useAsOf(), useVarieties()];
  if (asOf !== undefined) return <Empty title="The past cannot be edited.">Return to now first.</Empty>;
  return (
    <ForWriters to="edit">
      <Loaded query={varieties}>
        {(all) => {
          const names = new Map(all.map(({ uid, label }) => [uid, `${label} (${uid})`]));
          return children((uid) => names.get(uid) ?? uid);
        }}
      </Loaded>
    </ForWriters>
  );
}
