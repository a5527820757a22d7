import { LedgerModule } from '#ledger';
import { DocumentKinds, documentsProjection, LexiconModule, lexiconProjections } from '#lexicon';
import { odlDocuments, OdlModule, odlProjections } from '#odl';
import { PanlexApiModule, panlexApiProjections } from '#panlex-api';
import { paradigmDocuments, paradigmProjections, ParadigmsModule } from '#paradigms';
import { RegistryModule, registryProjections } from '#registry';
import { ReportingModule, reportingProjections } from '#reporting';
import { tsdbDocuments, TsdbModule, tsdbProjections } from '#tsdb';
import { corpusDocuments, CorpusModule, corpusProjections } from '#corpus';
import { BackgroundModule } from './background/background.js';

export const MODULES = [
  LedgerModule,
  RegistryModule,
  LexiconModule,
  ParadigmsModule,
  OdlModule,
  TsdbModule,
  CorpusModule,
  ReportingModule,
  PanlexApiModule,
  BackgroundModule,
];

export const DOCUMENT_KINDS = new DocumentKinds([
  ...paradigmDocuments,
  ...odlDocuments,
  ...corpusDocuments,
  ...tsdbDocuments,
]);

/** A projection may read the tables of those before it. */
export const PROJECTIONS = [
  ...registryProjections,
  ...lexiconProjections,
  documentsProjection(DOCUMENT_KINDS.all),
  ...paradigmProjections,
  ...odlProjections,
  ...tsdbProjections,
  ...corpusProjections,
  ...panlexApiProjections,
  ...reportingProjections,
];
