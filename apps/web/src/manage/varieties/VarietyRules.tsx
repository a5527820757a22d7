import { Spoiler } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Word } from '../../ui/Word';
import { Facts } from '../Facts';
import { valuesOf } from './rules';

const LONG_SET = 400;

export function VarietyRules({ variety }: { variety: Schemas['Variety'] }) {
  const { approvedCharacters, exemplarCharacters, auxiliaryCharacters } = valuesOf(variety);
  function shown(set: string) {
    const letters = set && <Word variety={variety.uid}>{set}</Word>;
    if (set.length < LONG_SET) return letters;
    return (
      <Spoiler maxHeight={44} showLabel="Show all" hideLabel="Show fewer">
        {letters}
      </Spoiler>
    );
  }
  return (
    <Facts
      of={{
        Synonymy: variety.permitsSynonymy ? 'Permitted' : 'Forbidden: a meaning holds at most one of its expressions.',
        Ambiguity: variety.permitsAmbiguity
          ? 'Permitted'
          : 'Forbidden: an approver gives an expression at most one meaning.',
        'Approved characters': shown(approvedCharacters) || 'All',
        'Exemplar characters': shown(exemplarCharacters) || 'None',
        'Auxiliary characters': shown(auxiliaryCharacters),
      }}
    />
  );
}
