import { useState } from 'react';

/** What has been typed outlasts a reload, or a detour to sign in again. An untouched form keeps nothing. */
export function useDraft<Draft extends object>(initial: Draft) {
  const [key] = useState(`draft ${location.pathname}${location.search}`);
  const [draft, setDraft] = useState(
    () => (JSON.parse(sessionStorage.getItem(key) ?? 'null') as Draft | null) ?? initial,
  );
  const forget = () => sessionStorage.removeItem(key);
  return {
    draft,
    forget,
    change: (part: Partial<Draft>) => {
      setDraft({ ...draft, ...part });
      sessionStorage.setItem(key, JSON.stringify({ ...draft, ...part }));
    },
    startOver: () => {
      forget();
      setDraft(initial);
    },
  };
}
