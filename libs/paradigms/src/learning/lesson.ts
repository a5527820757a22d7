import { groupBy, type Place, type VarietyUid } from '#core';
import { asForm, paradigmOf, withoutAccents, type Grammar } from '../engine/index.js';
import type { Lexeme } from '../lexemes/lexeme.js';
import { modelKey, TEMPORARY, type Model, type ModelType } from '../models/model.js';
import { formsFrom, groupTables, type Group, type Table } from './grouping.js';
import { PartTypes } from './part-types.js';
import type { Row } from './rows.js';

/** What the store holds before a file is learned. The lexemes are one approver's, and have no description. */
export interface Holdings {
  variety: VarietyUid;
  grammar: Grammar;
  lexemes: Lexeme[];
}

/** What it takes for an approver's lexemes to give the rows of a file. */
export interface Lesson {
  types: ModelType[];
  models: { content: Model; place: Place }[];
  /** Every lexeme of the file, changed or not. */
  lexemes: { content: Lexeme; place: Place }[];
  /** The lexemes that the file lacks, without their tables. One that is left with no model is to be retracted. */
  dropped: Lexeme[];
  /** How many models give the file's forms. */
  modelsUsed: number;
}

type Cells = Table['cells'];

/** With `add`, the forms that the lexemes have already are kept beside those of the rows. */
export function* planLesson(rows: Row[], holdings: Holdings, add: boolean): Generator<undefined, Lesson> {
  const { variety, grammar } = holdings;
  const types = new PartTypes(grammar.types);
  const absent = new Map(holdings.lexemes.map((lexeme) => [lexeme.text, lexeme]));
  const lexemes: Lesson['lexemes'] = [];
  const wanted: (Table & { type: string; lexeme: Lexeme; place: Place; listed: boolean })[] = [];

  for (const [text, own] of groupBy(rows, ({ lemma }) => lemma)) {
    const place = { line: own[0].line };
    const earlier = absent.get(text);
    absent.delete(text);
    const present = earlier ? formsOf(earlier, grammar, types) : [];
    const given = own.map(({ form, tags }) => ({ ...types.cellFor(tags), form }));
    const forms = add ? [...present, ...given] : given;
    if (earlier && sameForms(present, forms)) lexemes.push({ content: earlier, place });
    else {
      const lexeme = earlier ? withoutTables(earlier, grammar.types, types) : newLexeme(variety, text);
      lexeme.models = lexeme.models.filter(({ type }) => type !== TEMPORARY);
      lexemes.push({ content: lexeme, place });
      for (const [type, ofType] of groupBy(forms, (form) => form.type)) {
        const listed = earlier?.models.some((model) => model.type === type && model.listed) ?? false;
        wanted.push({ type, lexeme, place, listed, base: lexeme.form, cells: cellsOf(ofType) });
      }
    }
    yield;
  }

  const models: Lesson['models'] = [];
  for (const [type, tables] of groupBy(wanted, (table) => table.type)) {
    const existing = grammar.models.filter((model) => model.type === type);
    let last = existing.reduce((most, { number }) => Math.max(most, /^\d{1,9}$/.test(number) ? Number(number) : 0), 0);
    for (const group of yield* groupTables(tables, existing)) {
      const number = group.model?.number ?? String(++last);
      if (!group.model) models.push({ content: modelOf(group, type, number), place: group.members[0]?.place ?? {} });
      for (const { lexeme, listed, cells } of group.members) {
        lexeme.models.push({ type, number, restrictions: '', listed });
        // A model may know more cells than this word was seen in. They stay empty, so that no guess passes as a fact.
        const unattested = [...group.cells.keys()].filter((inflection) => !cells.has(inflection));
        lexeme.overrides.push(...unattested.sort().map((inflection) => ({ inflection, forms: [] })));
      }
      yield;
    }
  }

  const used = lexemes.flatMap(({ content }) => content.models.filter(({ type }) => types.has(type)));
  const lacking = add ? [] : [...absent.values()].filter((lexeme) => lexeme.models.some(({ type }) => types.has(type)));
  return {
    types: types.grown,
    models,
    lexemes,
    dropped: lacking.map((lexeme) => withoutTables(lexeme, grammar.types, types)),
    modelsUsed: new Set(used.map(modelKey)).size,
  };
}

interface Form {
  type: string;
  inflection: string;
  form: string;
}

function formsOf(lexeme: Lexeme, grammar: Grammar, types: PartTypes): Form[] {
  return paradigmOf(lexeme, grammar)
    .forms.filter(({ model }) => types.has(lexeme.models[model]?.type ?? TEMPORARY))
    .map(({ type, inflection, form }) => ({ type, inflection, form: withoutAccents(form) }));
}

function sameForms(some: Form[], others: Form[]): boolean {
  const setOf = (forms: Form[]) =>
    new Set(forms.map(({ type, inflection, form }) => `${type}\t${inflection}\t${form}`));
  const [a, b] = [setOf(some), setOf(others)];
  return a.size === b.size && [...a].every((form) => b.has(form));
}

function cellsOf(forms: Form[]): Cells {
  const cells = [...groupBy(forms, ({ inflection }) => inflection)];
  return new Map(cells.map(([inflection, variants]) => [inflection, [...new Set(variants.map(({ form }) => form))]]));
}

function newLexeme(variety: VarietyUid, text: string): Lexeme {
  return { variety, text, form: asForm(text), noAccent: false, models: [], overrides: [], definitions: [] };
}

/** What editors have added stays: the accent, the comment, definitions, and models of their own types. */
function withoutTables(lexeme: Lexeme, all: ModelType[], types: PartTypes): Lexeme {
  const isTabled = (inflection: string) =>
    all.some(({ code, inflections }) => types.has(code) && inflections.some(({ key }) => key === inflection));
  return {
    ...lexeme,
    models: lexeme.models.filter(({ type }) => !types.has(type)),
    overrides: lexeme.overrides.filter(({ inflection }) => !isTabled(inflection)),
  };
}

function modelOf({ exponent, cells }: Group, type: string, number: string): Model {
  const inOrder = [...cells].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    type,
    number,
    exponent,
    cells: inOrder.map(([inflection, derivations]) => {
      const forms = formsFrom(exponent, derivations);
      const variants = derivations.map((derivation, index) => {
        return { ...derivation, form: forms?.[index] ?? '', recommended: true, listed: true };
      });
      return { inflection, variants };
    }),
  };
}
