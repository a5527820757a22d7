import { Text } from '@mantine/core';
import { useAsOf } from '../../api/as-of';
import { countColumn, DataTable, type Column } from '../../manage/DataTable';
import { address, Link } from '../../ui/Link';
import { Empty, Loaded, More } from '../../ui/states';
import { Word } from '../../ui/Word';
import { useUnknownWords } from '../reads';
import { Quotation } from './Quotation';

type UnknownWord = NonNullable<ReturnType<typeof useUnknownWords>['data']>[number];

export function UnknownWords({ variety }: { variety: string }) {
  const [[asOf], query] = [useAsOf(), useUnknownWords(variety)];
  const columns: Column<UnknownWord>[] = [
    { title: 'Word', cell: ({ word }) => <Word variety={variety}>{word}</Word> },
    { ...countColumn('count'), title: 'Times' },
    { ...countColumn('texts'), minor: true },
    { title: 'Guess', minor: true, cell: ({ wordClass }) => wordClass },
    { title: 'Example', minor: true, cell: ({ example }) => <Quotation variety={variety} line={example} /> },
  ];
  const remedy: Column<UnknownWord> = {
    title: 'Lexicon',
    cell: ({ word: text }) => (
      <Link
        to={address('/meanings/new', { variety, text })}
        aria-label={`Add a meaning for ${text}`}
        style={{ whiteSpace: 'nowrap' }}
      >
        Add a meaning
      </Link>
    ),
  };
  return (
    <>
      <Text size="sm" c="dimmed">
        The words of the texts that the dictionary lacks, the commonest first.
      </Text>
      <Loaded query={query} empty={<Empty title="The dictionary has every word of these texts." />}>
        {(words) => (
          <DataTable
            label="Unknown words"
            rows={words}
            keyOf={({ word }) => word}
            columns={asOf ? columns : [...columns, remedy]}
          />
        )}
      </Loaded>
      <More query={query} />
    </>
  );
}
