import { Button, Checkbox, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useListState, useSetState } from '@mantine/hooks';
import { api, type Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { ApproverPicker } from '../ui/pickers';
import { useSaving } from '../ui/use-saving';
import { langOf } from '../ui/Word';
import { grammarAddress } from './addresses';
import { ChosenModel, TEMPORARY } from './ChosenModel';
import { ACCENT_HINT, OVERRIDE, readLines, writeLines } from './notation';
import type { Grammar } from './reads';
import { SavingForm } from './SavingForm';
import { Suggestions } from './Suggestions';
import { useSettled } from './use-settled';
import { WordInput } from './WordInput';

interface LexemeFormProps {
  grammar: Grammar;
  stored?: Schemas['LexemeDocument'];
  /** What a new lexeme begins with. */
  start?: { text?: string; approver?: string };
}

export function LexemeForm({ grammar, stored, start }: LexemeFormProps) {
  const { variety } = grammar;
  const before = stored?.content;
  const [typed, set] = useSetState({
    approver: stored?.owner ?? start?.approver ?? null,
    form: before?.form ?? start?.text?.replaceAll("'", "\\'") ?? '',
    description: before?.description ?? '',
    comment: before?.comment ?? '',
    noAccent: before?.noAccent ?? false,
    overrides: writeLines(OVERRIDE, before?.overrides),
  });
  const [models, list] = useListState(before?.models ?? [TEMPORARY]);
  const [form, description, comment] = [typed.form.trim(), typed.description.trim(), typed.comment.trim()];
  const overrides = readLines(OVERRIDE, typed.overrides, before?.overrides);
  const fields = { form, models, overrides, noAccent: typed.noAccent };
  const [word] = useSettled({ variety, form, overrides });
  const saving = useSaving({
    owner: { approver: typed.approver },
    basis: stored?.revision,
    send: (terms) =>
      stored
        ? api.PATCH('/api/v1/lexemes/{id}', {
            params: { path: { id: stored.id }, ...terms },
            body: { ...fields, description: description || null, comment: comment || null },
          })
        : api.POST('/api/v1/approvers/{label}/lexemes', {
            params: { path: { label: typed.approver ?? '' }, ...terms },
            body: { ...fields, variety, description: description || undefined, comment: comment || undefined },
          }),
    next: ({ lexeme }) => (lexeme ? `/lexemes/${lexeme}` : grammarAddress(variety)),
  });

  function choose(model: { type: string; number: string }) {
    list.setState([...models.filter(({ type }) => type !== TEMPORARY.type), { ...TEMPORARY, ...model }]);
  }

  return (
    <SavingForm saving={saving} what="the lexeme">
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <WordInput
          variety={variety}
          label="Word"
          required
          description={ACCENT_HINT}
          inputWrapperOrder={['label', 'input', 'description']}
          value={typed.form}
          onChange={(text) => set({ form: text })}
        />
        <TextInput
          label="Description"
          description="Tells homonyms apart."
          inputWrapperOrder={['label', 'input', 'description']}
          value={typed.description}
          onChange={({ target }) => set({ description: target.value })}
        />
        <ApproverPicker
          label="Approver"
          required
          allowDeselect={false}
          readOnly={stored !== undefined}
          variant={stored ? 'filled' : 'default'}
          value={typed.approver}
          onChange={(approver) => set({ approver })}
        />
      </SimpleGrid>
      <Checkbox
        label="It needs no accent"
        checked={typed.noAccent}
        onChange={({ target }) => set({ noAccent: target.checked })}
      />
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
        <Suggestions variety={variety} form={word.form} chosen={models} onChoose={choose} />
        <Section title="Its models">
          {models.map((choice, index) => (
            <ChosenModel
              key={index}
              grammar={grammar}
              word={word}
              choice={choice}
              onChange={(changed) => list.setItem(index, changed)}
              onRemove={models.length > 1 ? () => list.remove(index) : undefined}
            />
          ))}
          <Button variant="default" w="fit-content" onClick={() => list.append(TEMPORARY)}>
            Add another model
          </Button>
        </Section>
      </SimpleGrid>
      <Textarea
        label="Forms given outright"
        description="For an irregular word. One a line: an inflection’s key, then = and its forms, with commas between."
        autosize
        maw={640}
        lang={langOf(variety)}
        spellCheck={false}
        value={typed.overrides}
        onChange={({ target }) => set({ overrides: target.value })}
      />
      <TextInput
        label="Comment"
        description="Asks an editor to look at it."
        maw={640}
        value={typed.comment}
        onChange={({ target }) => set({ comment: target.value })}
      />
    </SavingForm>
  );
}
