import '@mantine/charts/styles.css';
import { BarChart, type BarChartProps } from '@mantine/charts';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

export default function Bars({ orientation, ...props }: BarChartProps) {
  const counts = { allowDecimals: false, tickFormatter: (count: number) => COMPACT.format(count) };
  const isLying = orientation === 'vertical';
  return (
    <BarChart
      orientation={orientation}
      gridAxis={isLying ? 'y' : 'x'}
      xAxisProps={isLying ? counts : { minTickGap: 24 }}
      yAxisProps={isLying ? { width: 100, interval: 0 } : { ...counts, width: 44 }}
      valueFormatter={(count) => count.toLocaleString('en')}
      maxBarWidth={28}
      barChartProps={{ accessibilityLayer: false }}
      {...props}
    />
  );
}
