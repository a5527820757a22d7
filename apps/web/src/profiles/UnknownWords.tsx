import { Text } from '@mantine/core';
import { useAsOf } from '../api/as-of';
import type { Schemas } from '../api/client';
import { countColumn, DataTable, type Column } from '../manage/DataTable';
import { address, Link } from '../ui/Link';
import { Word } from '../ui/Word';

type UnknownWord = Schemas['UncoveredWord'];

interface UnknownWordsProps {
  variety: string;
  approver: string | undefined;
  words: UnknownWord[];
}

export function UnknownWords({ variety, approver, words }: UnknownWordsProps) {
  const [asOf] = useAsOf();
  const columns: Column<UnknownWord>[] = [
    { title: 'Word', cell: ({ word }) => <Word variety={variety}>{word}</Word> },
    { ...countColumn('occurrences'), title: 'Times' },
    { ...countColumn('items'), minor: true },
    {
      title: 'Example',
      minor: true,
      cell: ({ example: { id, input } }) => (
        <>
          <Word variety={variety}>{input}</Word>{' '}
          <Text span size="xs" c="dimmed">
            {id && `(${id})`}
          </Text>
        </>
      ),
    },
  ];
  const remedy: Column<UnknownWord> = {
    title: 'Lexicon',
    cell: ({ word: text }) => (
      <Link to={address('/meanings/new', { approver, variety, text })} aria-label={`Add a meaning for ${text}`}>
        Add a meaning
      </Link>
    ),
  };
  return (
    <DataTable
      label="Unknown words"
      rows={words}
      keyOf={({ word }) => word}
      columns={asOf === undefined ? [...columns, remedy] : columns}
    />
  );
}
