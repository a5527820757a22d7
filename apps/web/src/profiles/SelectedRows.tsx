import { Text } from '@mantine/core';
import { api } from '../api/client';
import { DataTable } from '../manage/DataTable';
import { Empty, Loaded, More } from '../ui/states';
import { useHeadedPages } from '../api/hooks';

export function SelectedRows({ name, query }: { name: string; query: string }) {
  const answer = useHeadedPages(['selected rows', name, query], (page) =>
    api.GET('/api/v1/profiles/{name}/rows', { params: { path: { name }, query: { ...page, query, limit: 50 } } }),
  );
  return (
    <Loaded query={answer}>
      {({ columns, items, absent }) =>
        items.length === 0 ? (
          <Empty title="No row meets this query.">
            {absent.length > 0 && `The profile has no file for ${absent.join(', ')}.`}
          </Empty>
        ) : (
          <>
            <DataTable<[number, (string | null)[]]>
              label="Rows"
              rows={[...items.entries()]}
              keyOf={([index]) => String(index)}
              // A query may name a column twice.
              columns={[...new Set(columns)].map((title) => ({
                title,
                cell: ([, cells]) => (
                  <Text size="sm" dir="auto" miw="4em" style={{ whiteSpace: 'pre-wrap' }}>
                    {cells[columns.indexOf(title)]}
                  </Text>
                ),
              }))}
            />
            <More query={answer} />
          </>
        )
      }
    </Loaded>
  );
}
