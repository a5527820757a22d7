import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Ledger } from '#ledger';
import { Catalogues, VarietiesInUse, writer } from '#registry';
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
          return { inspection: await new Inspector(varieties).inspect(upload, options) };
        },
      },
    );
    return summary.inspection;
  }
}
