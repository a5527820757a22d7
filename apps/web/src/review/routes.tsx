import type { RouteObject } from 'react-router';

export const reviewRoutes: RouteObject[] = [
  { path: 'review', lazy: async () => ({ Component: (await import('./QueuePage')).QueuePage }) },
  { path: 'review/:id', lazy: async () => ({ Component: (await import('./ProposalPage')).ProposalPage }) },
];
