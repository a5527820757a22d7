import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { countColumn, DataTable } from '../DataTable';

export function Licenses() {
  const shares = useRead(['dashboard', 'licenses'], (query) =>
    api.GET('/api/v1/reports/licenses', { params: { query } }),
  );
  return (
    <Section title="Licences">
      <Loaded query={{ ...shares, data: shares.data?.items }} empty={<Empty title="There are no approvers yet." />}>
        {(rows) => (
          <DataTable
            label="What is under each licence"
            rows={rows}
            keyOf={({ license }) => license}
            columns={[
              { title: 'Licence', cell: ({ name }) => name },
              countColumn('approvers'),
              countColumn('meanings'),
              { ...countColumn('denotations'), minor: true },
              { ...countColumn('definitions'), minor: true },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
