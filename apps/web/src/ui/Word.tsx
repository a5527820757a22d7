import type { ReactNode } from 'react';
import { useVarieties } from '../api/registry';
import { address, Link } from './Link';

/** A variety's language as HTML names it: `ron-000` is `ro`. */
export function langOf(variety: string | undefined): string | undefined {
  return variety && /^[a-z]{3}/.test(variety) ? Intl.getCanonicalLocales(variety.slice(0, 3))[0] : undefined;
}

/** Any text in a variety. Its direction comes from its own letters, since a language may have several scripts. */
export function Word({ variety, children }: { variety: string | undefined; children: ReactNode }) {
  return (
    <bdi className="word" lang={langOf(variety)} dir="auto">
      {children}
    </bdi>
  );
}

export function entryAddress({ variety, text }: { variety: string; text: string }): string {
  return address('/entry', { variety, text });
}

export function WordLink({ variety, text }: { variety: string; text: string }) {
  return (
    <Link to={entryAddress({ variety, text })}>
      <Word variety={variety}>{text}</Word>
    </Link>
  );
}

const labels = new WeakMap<object, Map<string, string>>();

/** Gives a variety's label, or its UID until that is known. */
export function useVarietyName(): (uid: string) => string {
  const { data } = useVarieties();
  if (data && !labels.has(data)) labels.set(data, new Map(data.map(({ uid, label }) => [uid, label])));
  return (uid) => (data && labels.get(data)?.get(uid)) ?? uid;
}

export function VarietyName({ uid }: { uid: string }) {
  return <bdi title={uid}>{useVarietyName()(uid)}</bdi>;
}
