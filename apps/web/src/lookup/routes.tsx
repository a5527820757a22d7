import type { RouteObject } from 'react-router';
import './lookup.css';

export const lookupRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./search/HomePage')).HomePage }) },
  { path: 'entry', lazy: async () => ({ Component: (await import('./entry/EntryPage')).EntryPage }) },
  { path: 'meanings/:id', lazy: async () => ({ Component: (await import('./meaning/MeaningPage')).MeaningPage }) },
];
