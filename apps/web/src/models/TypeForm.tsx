import { Select, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { api, type Schemas } from '../api/client';
import { useSaving } from '../ui/use-saving';
import { grammarAddress } from './addresses';
import { Affected } from './Affected';
import { CONSTRAINT, INFLECTION, readLines, writeLines } from './notation';
import { typeIn, type Grammar } from './reads';
import { SavingForm } from './SavingForm';
import { useAffected } from './use-affected';

const LINES = { autosize: true, minRows: 6, maxRows: 20, spellCheck: false, autoCapitalize: 'none' };

export function TypeForm({ grammar, stored }: { grammar: Grammar; stored?: Schemas['ModelTypeDocument'] }) {
  const { variety } = grammar;
  const before = stored?.content;
  const [typed, set] = useSetState({
    code: before?.code ?? '',
    description: before?.description ?? '',
    canonical: before?.canonical ?? null,
    inflections: writeLines(INFLECTION, before?.inflections),
    constraints: writeLines(CONSTRAINT, before?.constraints),
  });
  const type = {
    ...before,
    code: typed.code.trim(),
    description: typed.description.trim() || undefined,
    canonical: typed.canonical ?? undefined,
    inflections: typed.canonical ? [] : readLines(INFLECTION, typed.inflections, before?.inflections),
    constraints: typed.canonical ? [] : readLines(CONSTRAINT, typed.constraints, before?.constraints),
  };
  const body = { types: [type] };
  const taken = !stored && typeIn(grammar, type.code);
  const affected = useAffected(variety, body, stored !== undefined);
  const saving = useSaving({
    owner: { variety },
    basis: stored?.revision ?? 0,
    send: (terms) => api.POST('/api/v1/varieties/{variety}/grammar', { params: { path: { variety }, ...terms }, body }),
    next: () => grammarAddress(variety, type.code),
  });
  return (
    <SavingForm saving={saving} what="the type" ready={affected.known && !taken}>
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <TextInput
          label="Code"
          required
          readOnly={stored !== undefined}
          variant={stored ? 'filled' : 'default'}
          error={taken && 'A type has this code. Edit that one, or choose another code.'}
          value={typed.code}
          onChange={({ target }) => set({ code: target.value })}
        />
        <TextInput
          label="Description"
          value={typed.description}
          onChange={({ target }) => set({ description: target.value })}
        />
        <Select
          label="Inflects like"
          placeholder="No other type"
          clearable
          clearButtonProps={{ 'aria-label': 'Clear' }}
          data={grammar.types.flatMap(({ content }) => (content.canonical || content === before ? [] : content.code))}
          value={typed.canonical}
          onChange={(canonical) => set({ canonical })}
        />
      </SimpleGrid>
      {!typed.canonical && (
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <Textarea
            {...LINES}
            label="Inflections"
            description="One a line, in order: a key, then = and a description. Commas in descriptions arrange the table."
            placeholder={'nom.sg = nominative, singular\nnom.pl = nominative, plural'}
            value={typed.inflections}
            onChange={({ target }) => set({ inflections: target.value })}
          />
          <Textarea
            {...LINES}
            label="Restrictions"
            description="One a line: a letter, then = and a key that it forbids. Add #0 to forbid only the first variant."
            placeholder="S = nom.pl"
            value={typed.constraints}
            onChange={({ target }) => set({ constraints: target.value })}
          />
        </SimpleGrid>
      )}
      {stored && <Affected variety={variety} query={affected.query} />}
    </SavingForm>
  );
}
