import type { RouteObject } from 'react-router';

export const importingRoutes: RouteObject[] = [];
