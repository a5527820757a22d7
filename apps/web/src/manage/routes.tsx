import type { RouteObject } from 'react-router';

export const manageRoutes: RouteObject[] = [
  { path: 'approvers', lazy: { Component: async () => (await import('./approvers/Approvers')).Approvers } },
  {
    path: 'approvers/:label',
    lazy: { Component: async () => (await import('./approvers/ApproverPage')).ApproverPage },
  },
  { path: 'varieties', lazy: { Component: async () => (await import('./varieties/Varieties')).Varieties } },
  { path: 'varieties/:uid', lazy: { Component: async () => (await import('./varieties/VarietyPage')).VarietyPage } },
  { path: 'users', lazy: { Component: async () => (await import('./users/Users')).Users } },
  { path: 'users/:alias', lazy: { Component: async () => (await import('./users/UserPage')).UserPage } },
  { path: 'dashboard', lazy: { Component: async () => (await import('./dashboard/Dashboard')).Dashboard } },
];
