import type { Provider } from '@nestjs/common';
import type { Projection } from '#ledger';
import type { DocumentKind } from '#lexicon';

/** What one folder of this library adds to a store. */
export interface Feature {
  handlers: Provider[];
  documents?: DocumentKind[];
  projections?: Projection[];
}
