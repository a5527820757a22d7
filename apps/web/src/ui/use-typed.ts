import { useState } from 'react';

/** What is being typed for a value of the address. It follows the address, as when the user goes back. */
export function useTyped(value = ''): [string, (typed: string) => void] {
  const [draft, setDraft] = useState({ of: value, typed: value });
  if (draft.of !== value) setDraft({ of: value, typed: value });
  return [draft.typed, (typed) => setDraft({ of: value, typed })];
}
