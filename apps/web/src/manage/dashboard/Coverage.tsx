import { SimpleGrid } from '@mantine/core';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { countColumn, DataTable } from '../DataTable';
import { Chart } from './Chart';

const LARGEST = 12;

export function Coverage() {
  const coverage = useRead(['dashboard', 'coverage'], (when) =>
    api.GET('/api/v1/reports/coverage', { params: { query: { ...when, order: 'size', limit: LARGEST } } }),
  );
  return (
    <Section title={coverage.data?.next ? `Coverage of the ${LARGEST} largest varieties` : 'Coverage'}>
      <Loaded query={{ ...coverage, data: coverage.data?.items }} empty={<Empty title="There are no varieties yet." />}>
        {(rows) => (
          <SimpleGrid cols={{ base: 1, lg: 2 }}>
            <Chart
              label="Expressions by variety, as in the table that follows"
              h={50 + 34 * rows.length}
              orientation="vertical"
              data={rows}
              dataKey="label"
              series={[{ name: 'expressions', label: 'Expressions', color: 'ink.7' }]}
              withLegend
            />
            <DataTable
              label="Coverage by variety"
              rows={rows}
              keyOf={({ variety }) => variety}
              columns={[
                {
                  title: 'Variety',
                  cell: ({ variety, label }) => (
                    <Link to={`/varieties/${variety}`}>
                      <bdi>{label}</bdi>
                    </Link>
                  ),
                },
                countColumn('expressions'),
                countColumn('meanings'),
                { ...countColumn('approvers'), minor: true },
              ]}
            />
          </SimpleGrid>
        )}
      </Loaded>
    </Section>
  );
}
