import type { Provider } from '@nestjs/common';
import type { Projection } from '#ledger';

export const odlProjections: Projection[] = [];
export const featureSearchHandlers: Provider[] = [];
