import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import type { Schemas } from '../api/client';
import { address, useGo } from '../ui/Link';
import { VarietyPicker } from '../ui/pickers';
import { Empty, Loaded } from '../ui/states';
import { useScript } from './reads';

interface ForVarietyProps {
  variety: string;
  children: (script: Schemas['OdlScript'] | null) => ReactNode;
}

/** Offers the varieties, and shows its children with the script of the chosen one. */
export function ForVariety({ variety, children }: ForVarietyProps) {
  const [{ pathname }, go] = [useLocation(), useGo()];
  const script = useScript(variety, { staleTime: 0 });
  return (
    <>
      <VarietyPicker
        label="Variety"
        maw={360}
        value={script.data?.variety ?? (variety || null)}
        allowDeselect={false}
        onChange={(chosen) => go(address(pathname, { variety: chosen }))}
      />
      {variety ? (
        <Loaded query={script}>{children}</Loaded>
      ) : (
        <Empty title="Choose a variety.">Each declares its own features.</Empty>
      )}
    </>
  );
}
