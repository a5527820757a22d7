import type { Provider } from '@nestjs/common';
import type { Projection } from '#ledger';
import type { DocumentKind } from './documents/kinds.js';

/** What one folder of a library adds to a store. */
export interface Feature {
  handlers: Provider[];
  documents?: DocumentKind[];
  projections?: Projection[];
}
