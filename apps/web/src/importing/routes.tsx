import type { RouteObject } from 'react-router';

export const importingRoutes: RouteObject[] = [
  { path: 'import', lazy: async () => ({ Component: (await import('./ImportPage')).ImportPage }) },
];
