import type { RouteObject } from 'react-router';

export const profilesRoutes: RouteObject[] = [
  { path: 'profiles', lazy: async () => ({ Component: (await import('./ProfilesPage')).ProfilesPage }) },
  { path: 'profiles/:name', lazy: async () => ({ Component: (await import('./ProfilePage')).ProfilePage }) },
];
