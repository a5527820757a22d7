import type { RouteObject } from 'react-router';

export const textsRoutes: RouteObject[] = [
  { path: 'texts', lazy: async () => ({ Component: (await import('./TextsPage')).TextsPage }) },
  { path: 'texts/:name', lazy: async () => ({ Component: (await import('./TextPage')).TextPage }) },
  { path: 'add-text', lazy: async () => ({ Component: (await import('./AddTextPage')).AddTextPage }) },
  { path: 'rules', lazy: async () => ({ Component: (await import('./rules/RulesPage')).RulesPage }) },
];
