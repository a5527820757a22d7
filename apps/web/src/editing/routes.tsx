import type { RouteObject } from 'react-router';

export const editingRoutes: RouteObject[] = [];
