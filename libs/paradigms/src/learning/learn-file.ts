import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { z } from 'zod';
import { paced, collect, counted, problem, quoted, warning, type Place, type Problem, type VarietyUid } from '#core';
import { held, type Audit } from '#ledger';
import { DOCUMENTS_AFTER, Editing, type ChangeResult, type Delivery, type Recording, type Upload } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { Lexeme, lexemeKey } from '../lexemes/lexeme.js';
import { loadGrammar } from '../models/grammar.js';
import { models, modelTypes } from '../models/kinds.js';
import { Model, ModelType } from '../models/model.js';
import { planLesson, type Lesson } from './lesson.js';
import { readRows, TABLE_LIMITS, type Row } from './rows.js';
import { lexemesIn } from './stored.js';
import { partOfSpeech, UNKNOWN_PART } from './tags.js';

const BATCH = 500;

/** The models that this approver's learning made, that nobody has edited since, and that nothing will use. */
const SPENT_MODELS = `
  with after as ${DOCUMENTS_AFTER}
  select d.key from documents d join commits c on c.revision = d.added
  where d.kind = '${models.name}' and d.owner = $2 and ${held('d')} and c.commit -> 'summary' ->> 'learnedFor' = $3
  except
  select coalesce(t.content ->> 'canonical', m.type) || ' ' || m.number
  from after l cross join jsonb_to_recordset(l.content -> 'models') as m (type text, number text)
  left join (select * from after where kind = '${modelTypes.name}' and owner = $2) t on t.key = m.type
  where l.kind = '${lexemes.name}' and l.variety = $2`;

export interface LearnOptions extends Delivery {
  variety: string;
  encoding?: string;
  add?: boolean;
  skipInvalid?: boolean;
  force?: boolean;
}

export interface LearnResult extends ChangeResult {
  rows: number;
  lemmas: number;
  /** How many models give the file's forms, whether they are new or not. */
  models: number;
}

/** Makes an approver's lexemes in a variety give the forms that a file of UniMorph rows gives. */
export class LearnFile extends Command<LearnResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly upload: Upload,
    readonly options: LearnOptions,
  ) {
    super();
  }
}

@CommandHandler(LearnFile)
export class LearnFileHandler implements ICommandHandler<LearnFile> {
  constructor(private readonly editing: Editing) {}

  async execute({ audit, approver, upload, options }: LearnFile): Promise<LearnResult> {
    const figures = { rows: 0, lemmas: 0, models: 0 };
    const result = await this.editing.perform(audit, {
      approver,
      message: `Learn ${upload.name}`,
      delivery: options,
      registers: true,
      summary: { file: { name: upload.name, sha256: upload.sha256 }, learnedFor: approver },
      bulk: true,
      skipInvalid: options.skipInvalid,
      async plan(recording) {
        const variety = recording.varieties.catalogue.resolve(options.variety);
        options.onProgress?.({ phase: 'reading', done: 0 });
        const layout = { forms: true, mostRows: TABLE_LIMITS.rows, encoding: options.encoding };
        const { rows: read, problems } = await readRows(upload, layout);
        recording.report.add([...problems, ...checkPartsOfSpeech(read)]);
        const rows = read.filter(({ form, tags, line }) => {
          const misfits = recording.conventions.checkInflection(variety, form, tags);
          recording.report.add(misfits.map((found) => ({ ...found, line })));
          return misfits.length === 0;
        });
        recording.report.refuseIfFailed();
        const lesson = await learnRows(recording, variety, rows, options);
        Object.assign(figures, { rows: rows.length, lemmas: lesson.lexemes.length, models: lesson.modelsUsed });
        return recording.approver.id === null ? { record: { varieties: [variety] } } : {};
      },
    });
    return { ...result, ...figures };
  }
}

async function learnRows(recording: Recording, variety: VarietyUid, rows: Row[], options: LearnOptions) {
  const { draft, report, approver, onProgress } = recording;
  onProgress?.({ phase: 'learning', done: 0 });
  const grammar = await loadGrammar(draft, variety);
  const own = (await collect(lexemesIn(draft, variety, approver.label))).flat();
  const holdings = { variety, grammar, lexemes: own.filter(({ description }) => description === undefined) };
  const lesson = await paced(planLesson(rows, holdings, options.add ?? false), draft.audit.signal);

  report.add(await paced(checkSizes(lesson), draft.audit.signal));
  if (!options.force && lesson.dropped.length * 2 > own.length) {
    const loss = `This would take the tables of ${lesson.dropped.length.toLocaleString('en')} of the ${counted(own.length, 'lexeme')} of ${approver.label}.`;
    const message = `${loss} If the file is whole, use --force; to keep them, use --add.`;
    report.add([(options.dryRun ? warning : problem)('refresh-too-destructive', message)]);
  }
  report.refuseIfFailed();
  onProgress?.({ phase: 'checking', done: 0 });
  await stage(recording, variety, lesson);
  return lesson;
}

async function stage({ draft, documents, approver }: Recording, variety: VarietyUid, lesson: Lesson): Promise<void> {
  const types = lesson.types.map((content) => ({ content }));
  await documents.assert(modelTypes, variety, types);
  for (const batch of batchesOf(lesson.models)) await documents.assert(models, variety, batch);
  for (const batch of batchesOf(lesson.lexemes)) await documents.assert(lexemes, approver.label, batch);
  for (const batch of batchesOf(lesson.dropped)) {
    await documents.stage(
      batch.map((lexeme) => {
        const content = lexeme.models.length > 0 ? lexeme : null;
        return { kind: lexemes, owner: approver.label, key: lexemeKey(lexeme), content };
      }),
    );
  }
  if (approver.id === null) return;
  const spent = await draft.sql.rows<{ key: string }>(SPENT_MODELS, [draft.revision, variety, approver.label]);
  await documents.stage(spent.map(({ key }) => ({ kind: models, owner: variety, key, content: null })));
}

function* batchesOf<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}

function checkPartsOfSpeech(rows: Row[]): Problem[] {
  const tags = [...new Set(rows.map((row) => row.tags))].find((each) => partOfSpeech(each) === UNKNOWN_PART);
  if (tags === undefined) return [];
  const message = `${quoted(tags)} names no part of speech, such as N or V. Rows like it get the model type ${UNKNOWN_PART}.`;
  return [warning('no-part-of-speech', message, { line: rows.find((row) => row.tags === tags)?.line })];
}

/** What is learned keeps to the same limits as what an editor writes. */
function* checkSizes(lesson: Lesson): Generator<undefined, Problem[]> {
  const problems: Problem[] = [];
  const check = (schema: z.ZodType, content: object, name: string, place?: Place) => {
    const issue = schema.safeParse(content).error?.issues[0];
    if (!issue) return;
    const message = `${name} cannot be stored (${issue.path.join('.')}: ${issue.message}). Check its rows and their columns.`;
    problems.push({ ...problem('table-too-large', message, place), fatal: true });
  };
  for (const type of lesson.types) check(ModelType, type, `The model type ${type.code}`);
  for (const { content, place } of lesson.models) {
    check(Model, content, `The table of ${quoted(content.exponent)}`, place);
    yield;
  }
  for (const { content, place } of lesson.lexemes) {
    check(Lexeme, content, quoted(content.text), place);
    yield;
  }
  return problems;
}
