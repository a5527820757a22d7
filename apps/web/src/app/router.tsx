import { createBrowserRouter } from 'react-router';
import { editingRoutes } from '../editing/routes';
import { historyRoutes } from '../history/routes';
import { importingRoutes } from '../importing/routes';
import { lookupRoutes } from '../lookup/routes';
import { manageRoutes } from '../manage/routes';
import { modelsRoutes } from '../models/routes';
import { odlRoutes } from '../odl/routes';
import { profilesRoutes } from '../profiles/routes';
import { reviewRoutes } from '../review/routes';
import { textsRoutes } from '../texts/routes';
import { Crashed, NotFound } from './Lost';
import { Shell } from './Shell';
import { SignIn } from './SignIn';

const FEATURES = [
  lookupRoutes,
  editingRoutes,
  historyRoutes,
  reviewRoutes,
  importingRoutes,
  modelsRoutes,
  odlRoutes,
  textsRoutes,
  profilesRoutes,
  manageRoutes,
];

export const router = createBrowserRouter([
  {
    Component: Shell,
    HydrateFallback: () => null,
    children: [
      {
        ErrorBoundary: Crashed,
        children: [...FEATURES.flat(), { path: 'sign-in', Component: SignIn }, { path: '*', Component: NotFound }],
      },
    ],
  },
]);
