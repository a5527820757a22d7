import type { RouteObject } from 'react-router';

export const lookupRoutes: RouteObject[] = [];
