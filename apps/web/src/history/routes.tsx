import type { RouteObject } from 'react-router';

export const historyRoutes: RouteObject[] = [
  { path: 'history', lazy: async () => ({ Component: (await import('./HistoryPage')).HistoryPage }) },
  { path: 'history/compare', lazy: async () => ({ Component: (await import('./ComparePage')).ComparePage }) },
  { path: 'history/:revision', lazy: async () => ({ Component: (await import('./RevisionPage')).RevisionPage }) },
];
