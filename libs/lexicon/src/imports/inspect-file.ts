import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Ledger } from '#ledger';
import { Catalogues, VarietiesInUse, writer } from '#registry';
import { Conventions } from '../changes/conventions.js';
import { DocumentKinds } from '../documents/kinds.js';
import type { ReadingOptions, Upload } from './import-file.js';
import { Inspector, type Inspection } from './inspection.js';

/** How an import would read the start of a file. */
export class InspectFile extends Query<Inspection> {
  constructor(
    readonly user: string,
    readonly upload: Upload,
    readonly options: ReadingOptions,
  ) {
    super();
  }
}

@QueryHandler(InspectFile)
export class InspectFileHandler implements IQueryHandler<InspectFile> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly kinds: DocumentKinds,
  ) {}

  /** A file may declare varieties, which takes a draft. No event is put in it, so nothing is committed. */
  async execute({ user, upload, options }: InspectFile): Promise<Inspection> {
    const { summary } = await this.ledger.change(
      { actor: user },
      {
        subject: `inspection ${user}`,
        message: `Inspect ${upload.name}`,
        long: true,
        decide: async (draft) => {
          await writer(draft);
          const varieties = new VarietiesInUse(draft, await this.catalogues.at(draft));
          const inspector = new Inspector(varieties, await Conventions.under(draft, this.kinds));
          return { inspection: await inspector.inspect(upload, options) };
        },
      },
    );
    return summary.inspection;
  }
}
