import { Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { api, type Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { useSaving } from '../ui/use-saving';
import { modelAddress } from './addresses';
import { Affected } from './Affected';
import { ModelTrial } from './ModelTrial';
import { ACCENT_HINT, readVariants, writeVariants } from './notation';
import { canonicalIn, modelIn, modelsIn, type Grammar } from './reads';
import { SavingForm } from './SavingForm';
import { useAffected } from './use-affected';
import { WordInput } from './WordInput';

interface ModelFormProps {
  grammar: Grammar;
  type: Schemas['ModelType'];
  stored?: Schemas['ModelDocument'];
}

export function ModelForm({ grammar, type: { code, inflections = [] }, stored }: ModelFormProps) {
  const { variety } = grammar;
  const { cells = [], ...before } = { ...stored?.content };
  const variantsBefore = new Map(cells.map(({ inflection, variants }) => [inflection, variants]));
  const [typed, set] = useSetState({
    number: before.number ?? '',
    description: before.description ?? '',
    exponent: before.exponent ?? '',
    participleModel: before.participleModel ?? null,
    forms: new Map(cells.map(({ inflection, variants }) => [inflection, writeVariants(variants)])),
  });
  const forms = inflections
    .map(({ key }) => [key, readVariants(typed.forms.get(key) ?? '', variantsBefore.get(key))] as const)
    .filter(([, variants]) => variants.length > 0);
  const model = {
    ...before,
    type: code,
    number: typed.number.trim(),
    description: typed.description.trim() || undefined,
    exponent: typed.exponent.trim(),
    participleModel: typed.participleModel ?? undefined,
    forms: Object.fromEntries(forms),
  };
  const body = { models: [model] };
  const taken = !stored && modelIn(grammar, code, model.number);
  const participle = grammar.types.find(
    ({ content }) => content.participle && canonicalIn(grammar, content.code)?.code === code,
  )?.content.participle;
  const affected = useAffected(variety, body, stored !== undefined);
  const saving = useSaving({
    owner: { variety },
    basis: stored?.revision ?? 0,
    send: (terms) => api.POST('/api/v1/varieties/{variety}/grammar', { params: { path: { variety }, ...terms }, body }),
    next: () => modelAddress(variety, code, model.number),
  });
  return (
    <SavingForm saving={saving} what="the model" ready={affected.known && !taken}>
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <TextInput
          label="Number"
          required
          readOnly={stored !== undefined}
          variant={stored ? 'filled' : 'default'}
          error={taken && 'A model has this number. Edit that one, or choose another number.'}
          value={typed.number}
          onChange={({ target }) => set({ number: target.value })}
        />
        <WordInput
          variety={variety}
          label="Exponent"
          required
          value={typed.exponent}
          onChange={(exponent) => set({ exponent })}
        />
        <TextInput
          label="Description"
          value={typed.description}
          onChange={({ target }) => set({ description: target.value })}
        />
        {participle && (
          <Select
            label="Model of its participle"
            searchable
            data={modelsIn(grammar, participle.type).map(({ content }) => content.number)}
            value={typed.participleModel}
            onChange={(participleModel) => set({ participleModel })}
          />
        )}
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
        <Section title="Forms">
          <Text size="sm" c="dimmed">
            {ACCENT_HINT} Commas part variants, and * marks one that is not recommended. Leave out a form that the model
            lacks.
          </Text>
          {inflections.map(({ key, description = key }) => (
            <WordInput
              key={key}
              variety={variety}
              label={description}
              value={typed.forms.get(key) ?? ''}
              onChange={(text) => set({ forms: new Map(typed.forms).set(key, text) })}
            />
          ))}
        </Section>
        <ModelTrial variety={variety} model={model} />
      </SimpleGrid>
      {stored && <Affected variety={variety} query={affected.query} />}
    </SavingForm>
  );
}
