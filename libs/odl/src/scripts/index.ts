import type { Provider } from '@nestjs/common';
import type { DocumentKind } from '#lexicon';

export const odlDocuments: DocumentKind[] = [];
export const scriptHandlers: Provider[] = [];
