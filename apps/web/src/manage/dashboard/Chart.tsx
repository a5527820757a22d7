import type { BarChartProps } from '@mantine/charts';
import { Box, Paper } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Loading } from '../../ui/states';

const Bars = lazy(() => import('./Bars'));

/** The library of charts is large, so the page does not wait for it. A table beside each chart has the same figures. */
export function Chart({ label, ...props }: BarChartProps & { label: string }) {
  return (
    <Paper p="md" miw={0} style={{ overflow: 'hidden' }}>
      <Suspense
        fallback={
          <Box h={props.h}>
            <Loading />
          </Box>
        }
      >
        <Bars role="img" aria-label={label} {...props} />
      </Suspense>
    </Paper>
  );
}
