import { counted, type Problem } from '#core';
import type { Transaction } from '#database';
import type { Source } from '#formats';
import type { Watch } from '#ledger';
import type { Grammar } from '../engine/index.js';
import { DumpedGrammar } from './grammar.js';
import { DumpedLexemes } from './lexemes.js';
import { spoolSources, type DumpedSource } from './sources.js';
import { Spool } from './spool.js';
import { unreadable } from './sql/tokens.js';
import { Staging } from './staging.js';

const ANIMATE_TAG = 'admite vocativul';

/** A dump in our terms. All that grows with it is on disk, where it outlasts the transaction that joined it. */
export interface Dump {
  grammar: DumpedGrammar;
  lexemes: DumpedLexemes;
  sources: DumpedSource[];
  problems: Spool<Problem>;
}

interface Terms extends Watch {
  approver: string;
  /** The types and models that the store has, which lexemes may use as well as the dump's. */
  stored: Grammar;
  skipInvalid?: boolean;
  /** Where to spool. */
  folder: string;
}

export async function loadDump(sql: Transaction, source: Source, terms: Terms): Promise<Dump> {
  const [file, second] = source.files;
  if (!file || second) {
    throw unreadable('not-one-file', `A dump is one file, and this has ${counted(source.files.length, 'file')}.`, null);
  }
  const progress = (phase: string) => (done: number) => {
    terms.signal?.throwIfAborted();
    terms.onProgress?.({ phase, done });
  };
  await sql.run(`set local work_mem = '96MB'; set local enable_nestloop = off`);
  const problems = new Spool<Problem>(terms.folder);
  const staging = new Staging(sql, problems);
  await staging.load(await file.open(), progress('reading'));

  const { held, tables } = staging;
  const animateTags = held.Tag.filter(({ value }) => value === ANIMATE_TAG).map(({ id }) => id);
  const grammar = new DumpedGrammar(held, { knowsAnimacy: animateTags.length > 0 && tables.has('ObjectTag') });
  await problems.add(grammar.problems);
  const sources = await spoolSources(sql, held.Source, { ...terms, problems });
  const merged = terms.stored.with(
    grammar.types.map(({ content }) => content),
    grammar.models.map(({ content }) => content),
  );
  const { inanimate } = grammar;
  const lexemes = new DumpedLexemes({ ...terms, grammar: merged, inanimate, animateTags, sources, problems });
  await lexemes.load(sql, progress('inflecting'));
  return { grammar, lexemes, sources: [...sources.values()], problems };
}
