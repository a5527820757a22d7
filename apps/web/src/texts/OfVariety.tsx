import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParameter } from '../api/as-of';
import type { Schemas } from '../api/client';
import { useVarietyName } from '../ui/Word';

interface OfVarietyProps {
  texts: Schemas['TextSummary'][];
  children: (variety: string, names: string[]) => ReactNode;
}

/** Shows its children for the texts of one variety, and offers the others if there are any. */
export function OfVariety({ texts, children }: OfVarietyProps) {
  const [[asked, setVariety], [, setCompared], nameOf] = [
    useParameter('variety'),
    useParameter('compare'),
    useVarietyName(),
  ];
  const varieties = [...new Set(texts.map(({ variety }) => variety))];
  const variety = varieties.find((uid) => uid === asked) ?? varieties[0];
  if (!variety) return null;
  const names = texts.filter((text) => text.variety === variety).map(({ name }) => name);
  return (
    <>
      {varieties.length > 1 && (
        <Select
          label="Variety"
          maw={360}
          allowDeselect={false}
          data={varieties.map((uid) => ({ value: uid, label: `${nameOf(uid)} (${uid})` }))}
          value={variety}
          onChange={(chosen) => {
            setCompared(null);
            setVariety(chosen);
          }}
        />
      )}
      {children(variety, names)}
    </>
  );
}
