import type { RouteObject } from 'react-router';

export const odlRoutes: RouteObject[] = [
  { path: 'odl', lazy: async () => ({ Component: (await import('./ScriptPage')).ScriptPage }) },
  { path: 'odl/search', lazy: async () => ({ Component: (await import('./SearchPage')).SearchPage }) },
];
