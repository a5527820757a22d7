import { Badge, Code, Stack, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { DataTable, type Column } from '../../manage/DataTable';
import { Link } from '../../ui/Link';
import { Word } from '../../ui/Word';
import { rulesAddress } from '../addresses';

type Candidate = Schemas['Choice']['candidates'][number];

interface ReasonsProps {
  variety: string;
  unit: Schemas['TextUnit'] | undefined;
  /** What each rule said when the text was encoded. */
  rules: Record<string, string>;
}

/** Every choice that was made for a unit or for its words, with the rules that spoke for each candidate. */
export function Reasons({ variety, unit, rules }: ReasonsProps) {
  const tokens = unit ? [unit, ...(unit.parts ?? [])] : [];
  const choices = tokens.flatMap(({ text, choices = [] }) => choices.map((choice) => ({ text, ...choice })));
  if (choices.length === 0) return <Text size="sm">There was nothing to choose between.</Text>;

  const evidenceFor = (candidate: Candidate) =>
    candidate.rules.map(({ name, weight }, index) => (
      <Text key={index} size="sm">
        {Object.hasOwn(rules, name) ? <Link to={rulesAddress(variety, { find: name })}>{name}</Link> : name} (
        {weight.toFixed(2)}) {Object.hasOwn(rules, name) && <Code>{rules[name]}</Code>}
      </Text>
    ));
  const columnsWith = (winner: Candidate | undefined): Column<Candidate>[] => [
    {
      title: 'Candidate (weight)',
      cell: (candidate) => (
        <>
          <div>
            {candidate.value} ({candidate.weight.toFixed(2)})
          </div>
          {candidate === winner && <Badge miw="max-content">chosen</Badge>}
        </>
      ),
    },
    { title: 'Rules', cell: (candidate) => (candidate.rules.length > 0 ? evidenceFor(candidate) : '–') },
  ];
  return choices.map(({ text, about, candidates }, index) => (
    <Stack key={index} gap={4}>
      <Text size="sm" fw={600}>
        Why <Word variety={variety}>“{text}”</Word> has this {about}
      </Text>
      <DataTable
        label={`Candidates for the ${about} of ${text}`}
        rows={candidates}
        keyOf={({ value }) => value}
        columns={columnsWith(candidates[0])}
      />
    </Stack>
  ));
}
