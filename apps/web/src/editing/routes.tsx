import type { RouteObject } from 'react-router';

export const editingRoutes: RouteObject[] = [
  { path: 'meanings/new', lazy: async () => ({ Component: (await import('./AddMeaning')).AddMeaning }) },
  { path: 'meanings/:id/edit', lazy: async () => ({ Component: (await import('./EditMeaning')).EditMeaning }) },
];
