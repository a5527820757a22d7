import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { paced, type VarietyUid } from '#core';
import type { Audit } from '#ledger';
import { Editing, type ChangeResult, type Delivery, type Recording, type Upload } from '#lexicon';
import { compileEncoder } from '../encoding/index.js';
import { writeLessons, type Lessons } from '../encoding/learned/notation.js';
import { claimsAt } from '../knowledge/claims.js';
import { Languages, stageStatements, statementDocuments, statementKey } from '../knowledge/index.js';
import type { Statement } from '../statements.js';
import { checkClasses, train } from './training.js';
import { annotationsOnly, readTreebank, wordsIn } from './treebank.js';

export interface TrainingOptions extends Delivery {
  approver: string;
  variety: string;
  encoding?: string;
}

export interface TrainingResult extends ChangeResult {
  sentences: number;
  words: number;
  learned: { rules: number; words: number };
}

/** Replaces what an approver has learned about a variety by what a CoNLL-U file teaches. */
export class TrainTagger extends Command<TrainingResult> {
  constructor(
    readonly audit: Audit,
    readonly upload: Upload,
    readonly options: TrainingOptions,
  ) {
    super();
  }
}

@CommandHandler(TrainTagger)
export class TrainTaggerHandler implements ICommandHandler<TrainTagger> {
  constructor(
    private readonly editing: Editing,
    private readonly languages: Languages,
  ) {}

  async execute({ audit, upload, options }: TrainTagger): Promise<TrainingResult> {
    const figures = { sentences: 0, words: 0, learned: { rules: 0, words: 0 } };
    const result = await this.editing.perform(audit, {
      approver: options.approver,
      message: `Train on ${upload.name}`,
      delivery: options,
      registers: true,
      summary: { file: { name: upload.name, sha256: upload.sha256 } },
      bulk: true,
      plan: async (recording) => {
        const { draft, report, varieties } = recording;
        const variety = varieties.catalogue.resolve(options.variety);
        options.onProgress?.({ phase: 'reading', done: 0 });
        const { sentences, problems } = await readTreebank(upload, options.encoding, annotationsOnly());
        report.add(problems);
        report.refuseIfFailed();
        report.add(checkClasses(sentences));
        report.refuseIfFailed();

        options.onProgress?.({ phase: 'learning', done: 0 });
        const { dictionary, statements } = await this.languages.at(draft, variety);
        const written = statements.filter(({ kind }) => kind !== 'learned');
        const lessons = await paced(
          train(() => compileEncoder(dictionary, written).encoder, sentences),
          audit.signal,
        );
        await stageLessons(recording, variety, lessons);
        figures.sentences = sentences.length;
        figures.words = sentences.flatMap(wordsIn).length;
        figures.learned = { rules: lessons.rules.length, words: lessons.words.length };
        return {};
      },
    });
    return { ...result, ...figures };
  }
}

async function stageLessons(recording: Recording, variety: VarietyUid, lessons: Lessons): Promise<void> {
  const { draft, documents, approver } = recording;
  // With the approver in their names, two approvers' lessons add up and do not overrule each other.
  const owner = approver.label.replace(/[%\s:]/g, encodeURIComponent);
  const statements = Object.entries(writeLessons(lessons)).flatMap(([subject, blocks]) =>
    blocks.map((text, at): Statement => ({ kind: 'learned', name: `${owner}-${subject}-${at + 1}`, text })),
  );
  await stageStatements(recording, variety, statements);
  const names = new Set(statements.map(({ name }) => name));
  for (const claim of await claimsAt(draft, variety)) {
    if (claim.approver !== approver.label || claim.kind !== 'learned' || names.has(claim.name)) continue;
    await documents.retract(statementDocuments, approver.label, statementKey(variety, claim));
  }
}
