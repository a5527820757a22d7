import { z } from 'zod';
import { problem, type Place, type Problem } from '#core';
import type { DumpRow, Wanted } from './sql/read-dump.js';

export const ROMANIAN = 'ron-000';

const whole = z
  .string()
  .regex(/^-?\d{1,15}$/, 'must be a whole number')
  .transform(Number);
const flag = whole.transform(Boolean);
const text = z.string().default('');
const short = z.string().max(1000);

const Lexeme = z.object({
  id: whole,
  form: z.string(),
  description: text,
  noAccent: flag.default(false),
  comment: text,
  notes: text,
  compound: flag.default(false),
  // Today a lexeme has one model, in its own row.
  modelType: short.optional(),
  modelNumber: text,
  restriction: text,
  isLoc: flag.default(false),
});

/** All that is read of a dump, in either schema. `User` is not here, so none of its values is even decoded. */
export const TABLES = {
  ModelType: z.object({ code: short, description: short.default(''), canonical: short.default('') }),
  Inflection: z.object({
    id: whole,
    description: short.default(''),
    modelType: short,
    rank: whole.default(0),
    animate: flag.default(false),
  }),
  ConstraintMap: z.object({ code: short, inflectionId: whole, variant: whole.default(-1) }),
  Model: z.object({
    id: whole,
    modelType: short,
    number: short,
    description: short.default(''),
    exponent: short.default(''),
  }),
  ModelDescription: z.object({
    modelId: whole,
    inflectionId: whole,
    variant: whole.default(0),
    applOrder: whole,
    isLoc: flag.default(true),
    recommended: flag.default(true),
    transformId: whole,
    accentShift: whole,
    vowel: short.default(''),
  }),
  Transform: z.object({ id: whole, transfFrom: short, transfTo: short }),
  ParticipleModel: z.object({ verbModel: short, adjectiveModel: short }),
  Source: z.object({
    id: whole,
    urlName: short.optional(),
    shortName: short.optional(),
    name: short.optional(),
    author: short.optional(),
    publisher: short.optional(),
    year: short.default(''),
    canDistribute: flag.default(true),
  }),
  Tag: z.object({ id: whole, value: short }),
  Lexeme,
  LexemModel: Lexeme.pick({ modelNumber: true, restriction: true, isLoc: true }).extend({
    lexemeId: whole,
    modelType: short,
    displayOrder: whole.default(0),
  }),
  Definition: z.object({ id: whole, sourceId: whole, internalRep: text, status: whole.default(0) }),
  LexemDefinitionMap: z.object({ lexemeId: whole, definitionId: whole }),
  EntryLexeme: z.object({ entryId: whole, lexemeId: whole }),
  EntryDefinition: z.object({ entryId: whole, definitionId: whole }),
  ObjectTag: z.object({ objectId: whole, objectType: whole, tagId: whole }),
};

export type Table = keyof typeof TABLES;
export type Row<T extends Table> = z.infer<(typeof TABLES)[T]> & { line: number };
export type AnyRow = { [T in Table]: Row<T> & { table: T } }[Table];

const NAMES = new Map<string, Table>([
  ...(Object.keys(TABLES) as Table[]).map((table) => [table.toLowerCase(), table] as const),
  ['lexem', 'Lexeme'],
  ['entrylexem', 'EntryLexeme'],
]);

export const WANTED: Wanted = new Map(
  [...NAMES].map(([name, table]) => {
    const columns = new Map(Object.keys(TABLES[table].shape).map((field) => [field.toLowerCase(), field]));
    if (columns.has('lexemeid')) columns.set('lexemid', 'lexemeId');
    return [name, columns];
  }),
);

export function tableNamed(name: string): Table {
  const table = NAMES.get(name);
  if (!table) throw new Error(`The table ${name} was not asked for`);
  return table;
}

export function typed({ table: name, line, fields }: DumpRow): AnyRow | Problem {
  const table = tableNamed(name);
  const { data, error } = TABLES[table].safeParse(fields, { error: whenMissing });
  if (data) return { ...data, table, line } as AnyRow;
  return invalid(/^\d{1,15}$/.test(fields.id ?? '') ? `${table} ${fields.id ?? ''}` : `A row of ${table}`, error, {
    line,
  });
}

function whenMissing({ input }: { input?: unknown }): string | undefined {
  return input === undefined ? 'is NULL, or has no column' : undefined;
}

export function invalid(what: string, { issues: [issue] }: z.ZodError, place: Place): Problem {
  return problem('invalid-row', `${[what, issue?.path.join('.'), issue?.message].filter(Boolean).join(': ')}.`, place);
}

export function repeated(what: string, line: number): Problem {
  return { ...problem('repeated-row', `${what} is in the dump twice. Were two dumps joined?`, { line }), fatal: true };
}
