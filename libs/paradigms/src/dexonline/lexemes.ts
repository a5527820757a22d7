import { z } from 'zod';
import { isError, problem, quoted, type Problem } from '#core';
import type { Transaction } from '#database';
import { fitted } from '#registry';
import type { Grammar } from '../engine/index.js';
import { Lexeme } from '../lexemes/lexeme.js';
import { checkLexeme } from '../lexemes/rules.js';
import { TEMPORARY } from '../models/model.js';
import type { Placed } from './grammar.js';
import { invalid, ROMANIAN, type Row } from './schema.js';
import type { DumpedSource } from './sources.js';
import { Spool } from './spool.js';

export const LexemeCounts = z.object({
  read: z.int(),
  homonyms: z.int().describe('Those that were told apart by their id.'),
  compounds: z.int().describe('Made temporary, since they are inflected by their parts.'),
  misfits: z.int().describe('Made temporary, since a model does not fit them.'),
});

type ModelFields = Pick<Row<'LexemModel'>, 'modelType' | 'modelNumber' | 'restriction' | 'isLoc'>;

interface Joined {
  fields: string;
  text: string;
  description: string | null;
  /** Whether a lexeme with a lower id has the same text and description. */
  homonym: boolean;
  animate: boolean;
  models: ModelFields[] | null;
  definitions: [source: number, id: number][] | null;
}

const LEXEMES = `
  with models as (select id, json_agg(fields order by target, fields::text) as models from dumped_models group by id),
  linked as (
    select k.id, json_agg(json_build_array(d.target, d.id) order by d.id) as definitions
    from (select distinct id, target from dumped_links) k join dumped_definitions d on d.id = k.target
    where d.qualifier in ('active', 'temporary') group by k.id)
  select fields::text, text, qualifier as description, models, definitions,
         row_number() over (partition by text, qualifier order by id) > 1 as homonym,
         id in (select id from dumped_tags where target = any($1)) as animate
  from dumped_lexemes left join models using (id) left join linked using (id) order by id`;

const NO_PARADIGM = { type: TEMPORARY, number: '1', restrictions: '', listed: false };

interface Context {
  grammar: Grammar;
  /** The restriction for the lexemes that lack the tags `animateTags`. */
  inanimate?: string;
  sources: Map<number, DumpedSource>;
  animateTags: number[];
  skipInvalid?: boolean;
  folder: string;
  problems: Spool<Problem>;
}

/** Joins the staged lexemes to their models and definitions, tries each one's paradigm, and spools them. */
export class DumpedLexemes {
  readonly spool: Spool<Placed<Lexeme>>;
  readonly counts = { read: 0, homonyms: 0, compounds: 0, misfits: 0 };

  constructor(private readonly context: Context) {
    this.spool = new Spool(context.folder);
  }

  async load(sql: Transaction, onLexemes: (done: number) => void): Promise<void> {
    for await (const rows of sql.cursor<Joined>(LEXEMES, [this.context.animateTags])) {
      const problems: Problem[] = [];
      await this.spool.add(rows.flatMap((row) => this.lexemeOf(row, problems) ?? []));
      await this.context.problems.add(problems);
      onLexemes((this.counts.read += rows.length));
    }
  }

  private lexemeOf(joined: Joined, problems: Problem[]): Placed<Lexeme> | undefined {
    const row = JSON.parse(joined.fields) as Row<'Lexeme'>;
    const place = { line: row.line };
    const name = `Lexeme ${row.id}, ${quoted(joined.text)}`;
    const { data: lexeme, error } = Lexeme.safeParse(this.withoutModels(row, joined));
    if (error) {
      problems.push(invalid(name, error, place));
      return undefined;
    }
    if (joined.homonym) this.counts.homonyms++;
    if (row.compound) {
      this.counts.compounds++;
      return { content: lexeme, place };
    }

    const { modelType } = row;
    const given = modelType === undefined ? (joined.models ?? []) : [{ ...row, modelType }];
    const models = given.map((model) => this.modelOf(model, joined.animate));
    const misfit = this.misfitOf({ ...lexeme, models });
    if (misfit === undefined) return { content: { ...lexeme, models }, place };

    this.counts.misfits++;
    const found = problem('model-does-not-fit', `${name}: ${misfit} With --skip-invalid it becomes temporary.`, place);
    const forgiven: Problem = { ...found, severity: 'warning', message: `${name} is made temporary: ${misfit}` };
    problems.push(this.context.skipInvalid ? forgiven : found);
    return { content: { ...lexeme, comment: fitted(`${misfit} ${lexeme.comment ?? ''}`, 2000) }, place };
  }

  private withoutModels(row: Row<'Lexeme'>, { text, description, homonym, definitions }: Joined) {
    return {
      variety: ROMANIAN,
      text,
      description: homonym ? `${description ?? ''} #${row.id}` : (description ?? undefined),
      form: row.form,
      noAccent: row.noAccent,
      comment: fitted(`${row.comment} ${row.notes}`, 2000),
      models: [NO_PARADIGM],
      definitions: definitions?.flatMap(([source, id]) => {
        const approver = this.context.sources.get(source)?.approver;
        return approver === undefined ? [] : { approver, identifier: String(id) };
      }),
    };
  }

  private modelOf({ modelType: type, modelNumber, restriction, isLoc }: ModelFields, animate: boolean) {
    if (type === TEMPORARY) return { ...NO_PARADIGM, listed: isLoc };
    const { grammar, inanimate = '' } = this.context;
    const added = !animate && grammar.forbiddenBy(type, inanimate) ? inanimate : '';
    return { type, number: modelNumber, restrictions: restriction + added, listed: isLoc };
  }

  private misfitOf(lexeme: Lexeme): string | undefined {
    if (lexeme.models.length === 0) return 'It has no model.';
    const { error } = Lexeme.shape.models.safeParse(lexeme.models);
    if (error) return invalid('Its models', error, {}).message;
    return checkLexeme(lexeme, this.context.grammar).find(isError)?.message;
  }
}
