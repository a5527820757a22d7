import { Checkbox, Group, TextInput } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { Section } from '../ui/Page';
import { ApproverPicker, VarietyPicker } from '../ui/pickers';
import { Empty } from '../ui/states';
import { useTyped } from '../ui/use-typed';
import { CoverageReport } from './CoverageReport';

export function Coverage({ name }: { name: string }) {
  const [variety, setVariety] = useParameter('variety');
  const [approver, setApprover] = useParameter('approver');
  const [lexiconAsOf, setLexiconAsOf] = useParameter('lexiconAsOf');
  const [grammatical, setGrammatical] = useParameter('grammatical');
  const [typed, setTyped] = useTyped(lexiconAsOf);
  return (
    <Section title="Coverage">
      <Group align="flex-end">
        <VarietyPicker label="Variety" value={variety ?? null} allowDeselect={false} onChange={setVariety} />
        <ApproverPicker label="Approver" placeholder="All" clearable value={approver ?? null} onChange={setApprover} />
        <TextInput
          label="Lexicon as of"
          placeholder="A revision or a date"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onBlur={({ currentTarget }) => setLexiconAsOf(currentTarget.value.trim())}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Enter') setLexiconAsOf(currentTarget.value.trim());
          }}
        />
        <Checkbox
          label="Grammatical items only"
          pb={8}
          checked={grammatical !== undefined}
          onChange={({ target }) => setGrammatical(target.checked ? 'true' : null)}
        />
      </Group>
      {variety ? (
        <CoverageReport name={name} terms={{ variety, approver, lexiconAsOf, grammatical: grammatical && 'true' }} />
      ) : (
        <Empty title="Choose the variety of the items.">You will see which of their words the lexicon lacks.</Empty>
      )}
    </Section>
  );
}
