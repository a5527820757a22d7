import { Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Loaded } from '../ui/states';
import { formsOf } from './notation';
import { ParadigmTable } from './ParadigmTable';
import { useTrial } from './reads';

interface LexemePreviewProps {
  word: Pick<Schemas['Lexeme'], 'variety' | 'form' | 'overrides'>;
  type: Schemas['ModelType'];
  model: Schemas['Model'];
  restrictions: string;
}

/** The table that a word would have under a model. */
export function LexemePreview({ word, type, model, restrictions }: LexemePreviewProps) {
  const query = useTrial({ exponent: model.exponent, forms: formsOf(model) }, word.form);
  const forbidden = type.constraints?.filter(({ restriction }) => restrictions.includes(restriction)) ?? [];

  function cellsOf(trial: Schemas['ModelTrial']) {
    return (type.inflections ?? []).flatMap(({ key, description }) => {
      const given = word.overrides.find(({ inflection }) => inflection === key)?.forms;
      const allowed = trial.cells
        .find(({ inflection }) => inflection === key)
        ?.variants.filter(
          (_, place) => !forbidden.some(({ inflection, variant = place }) => inflection === key && variant === place),
        );
      const results = given?.map((result) => ({ result, recommended: true })) ?? allowed;
      if (!results) return [];
      const forms = results.flatMap(({ result, recommended }) => (result ? { accented: result, recommended } : []));
      return { inflection: key, description, overridden: !!given, forms, fits: forms.length === results.length };
    });
  }

  return (
    <Loaded query={query}>
      {(trial) => {
        const cells = cellsOf(trial);
        const misfits = cells.filter(({ fits }) => !fits).map(({ inflection }) => inflection);
        return (
          <>
            {misfits.length > 0 && (
              <Text size="sm" c="red">
                This model cannot make {misfits.join(', ')}. Choose another, or give those forms outright.
              </Text>
            )}
            <ParadigmTable variety={word.variety} caption="Preview" cells={cells} />
          </>
        );
      }}
    </Loaded>
  );
}
