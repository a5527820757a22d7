import { NativeSelect, SimpleGrid } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { api, type Answer, type Schemas } from '../../api/client';
import { useRead, type When } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { countColumn, DataTable } from '../DataTable';
import { Chart } from './Chart';
import { nameOfPeriod, PERIODS, periodsUpTo, type Period } from './periods';

const SHOWN = 12;

/** The report runs from the store's first day, and the chart wants its end. */
async function latest(period: Period, when: When, after?: string): Answer<Schemas['Activity'][]> {
  const query = { ...when, period, by: 'period', limit: 1000, after } as const;
  const { data, ...answer } = await api.GET('/api/v1/reports/activity', { params: { query } });
  if (!data?.next) return { ...answer, data: data?.items };
  const rest = await latest(period, { asOf: String(data.revision) }, data.next);
  return { ...rest, data: rest.data && [...data.items.slice(-SHOWN), ...rest.data] };
}

export function Activity() {
  const [chosen, choose] = useParameter('period');
  const period = PERIODS.find((known) => known === chosen) ?? 'week';
  const activity = useRead(['dashboard', 'activity', period], (when) => latest(period, when));
  return (
    <Section
      title="Activity"
      actions={
        <NativeSelect
          aria-label="Period"
          data={PERIODS.map((value) => ({ value, label: `By ${value}` }))}
          value={period}
          onChange={({ target }) => choose(target.value)}
        />
      }
    >
      <Loaded query={activity} empty={<Empty title="Nothing has been committed yet." />}>
        {(rows) => {
          const starts = periodsUpTo(rows.at(-1)?.period ?? '', period, SHOWN);
          const bars = starts.map((start) => {
            const { asserted = 0, retracted = 0 } = rows.find((row) => row.period === start) ?? {};
            return { name: nameOfPeriod(start, period), asserted, retracted };
          });
          return (
            <SimpleGrid cols={{ base: 1, lg: 2 }}>
              <Chart
                label={`Assertions and retractions by ${period}, as in the table that follows`}
                h={240}
                data={bars}
                dataKey="name"
                series={[
                  { name: 'asserted', label: 'Asserted', color: 'ink.7' },
                  { name: 'retracted', label: 'Retracted', color: 'orange.7' },
                ]}
                withLegend
              />
              <DataTable
                label={`Activity by ${period}`}
                rows={rows.filter((row) => starts.includes(row.period)).reverse()}
                keyOf={(row) => row.period}
                columns={[
                  { title: 'From', cell: (row) => row.period },
                  { ...countColumn('revisions'), minor: true },
                  countColumn('asserted'),
                  countColumn('retracted'),
                  { ...countColumn('proposed'), minor: true },
                ]}
              />
            </SimpleGrid>
          );
        }}
      </Loaded>
    </Section>
  );
}
