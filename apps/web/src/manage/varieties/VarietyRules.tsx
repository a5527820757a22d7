import { Spoiler } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Word } from '../../ui/Word';
import { Facts } from '../Facts';
import { valuesOf } from './rules';

export function VarietyRules({ variety }: { variety: Schemas['Variety'] }) {
  const { approvedCharacters, exemplarCharacters, auxiliaryCharacters } = valuesOf(variety);
  const shown = (set: string) =>
    set && (
      <Spoiler maxHeight={90} showLabel="Show all" hideLabel="Show fewer">
        <Word variety={variety.uid}>{set}</Word>
      </Spoiler>
    );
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
