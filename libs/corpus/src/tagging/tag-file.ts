import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { collect, paced, Refusal } from '#core';
import { writeConllu, type ConlluSentence } from '#formats';
import { Ledger, type When } from '#ledger';
import { Catalogues } from '#registry';
import type { Encoder } from '../encoding/encoder.js';
import { Languages } from '../knowledge/index.js';
import { featsOf } from './morphology.js';
import { readTreebank, wordsIn, type TreebankFile } from './treebank.js';

export const TaggedFile = z
  .object({ revision: z.int(), content: z.string().describe('CoNLL-U.') })
  .meta({ id: 'TaggedFile' });
export type TaggedFile = z.infer<typeof TaggedFile>;

/** Fills LEMMA, UPOS and FEATS of a CoNLL-U file's words from their forms alone, and keeps all else. */
export class TagFile extends Query<TaggedFile> {
  constructor(
    readonly file: TreebankFile,
    readonly options: When & { variety: string; encoding?: string },
    readonly signal?: AbortSignal,
  ) {
    super();
  }
}

@QueryHandler(TagFile)
export class TagFileHandler implements IQueryHandler<TagFile> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ file, options, signal }: TagFile): Promise<TaggedFile> {
    const { sentences, problems } = await readTreebank(file, options.encoding);
    Refusal.throwIfAny('invalid', problems);
    const view = await this.ledger.view(options);
    const variety = (await this.catalogues.at(view)).resolve(options.variety);
    const { encoder, statements, dictionary } = await this.languages.at(view, variety);
    if (statements.length === 0 && dictionary.lemmas()[Symbol.iterator]().next().done) {
      const advice = 'Run "text setup" for English, or "text train" on a tagged file.';
      throw new Refusal('conflict', 'no-dictionary', `${variety} has no words or rules to tag with. ${advice}`);
    }
    await paced(tag(encoder, sentences), signal);
    return { revision: view.revision, content: (await collect(writeConllu(sentences))).join('') };
  }
}

function* tag(encoder: Encoder, sentences: ConlluSentence[]): Generator<undefined, void> {
  for (const words of sentences.map(wordsIn)) {
    encoder.read(words.map(({ form }) => form)).forEach(({ reading }, at) => {
      Object.assign(words[at] ?? {}, { lemma: reading.lemma, upos: reading.wordClass, feats: featsOf(reading) });
    });
    yield;
  }
}
