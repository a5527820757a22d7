import { Injectable } from '@nestjs/common';
import type { VarietyUid } from '#core';
import { Ledger, type View } from '#ledger';
import { scope } from '#registry';
import type { Statement } from '../statements.js';
import { claimsAt } from './claims.js';
import { compileLanguage } from './compile.js';
import { loadWords, MAX_WORDS } from './load-words.js';
import { inForce } from './statement.js';

export interface Language extends Pick<ReturnType<typeof compileLanguage>, 'dictionary' | 'encoder'> {
  variety: VarietyUid;
  /** The last revision that changed its words or statements. 0 if there never were any. */
  revision: number;
  /** Those in force, in order. */
  statements: Statement[];
  /** How many senses and forms the lexicon gave it. */
  words: number;
}

const MOST_LANGUAGES = 8;
/** A dictionary of more words than this gives way before another revision of it is loaded. */
const LARGE = 100_000;

// The quality of an approver decides between statements, so a change to it counts if that approver has made any.
const LAST_CHANGE = `
  with changes as (select revision, scopes from commits where scopes && $2 and revision <= $1)
  select coalesce(greatest(
    (select max(revision) from changes),
    (select max(a.added) from approvers a join approvers was on was.label = a.label and was.removed = a.added
     where a.added <= $1 and a.quality <> was.quality
       and exists (select from changes c where c.scopes @> array[$3, $4 || a.label] and c.revision < a.added))
  ), 0) as revision`;

interface Kept {
  language: Promise<Language>;
  /** Known once it is loaded. */
  words?: number;
}

/** The dictionary and the encoder of any variety at any revision. */
@Injectable()
export class Languages {
  /** The one that was used last comes last. */
  private readonly kept = new Map<string, Kept>();
  /** One is loaded at a time, since each takes a good part of the heap. */
  private loading: Promise<unknown> = Promise.resolve();

  constructor(private readonly ledger: Ledger) {}

  async at(view: View, variety: VarietyUid): Promise<Language> {
    const scopes = [scope.usage(variety), scope.grammar(variety), scope.statements(variety)];
    const values = [view.revision, scopes, scope.statements(variety), scope.assertions('')];
    const { revision } = await view.sql.one<{ revision: number }>(LAST_CHANGE, values);
    const key = `${variety} ${revision}`;
    const kept = this.kept.get(key) ?? this.enqueue(key, variety, revision);
    this.kept.delete(key);
    this.kept.set(key, kept);
    return kept.language;
  }

  private enqueue(key: string, variety: VarietyUid, revision: number): Kept {
    const load = async (): Promise<Language> => {
      this.trim((other) => other.startsWith(variety), LARGE);
      const { words, claims } = await this.ledger.database.transaction(async (sql) => ({
        words: await loadWords(sql, revision, variety),
        claims: await claimsAt({ sql, revision }, variety),
      }));
      const statements = inForce(claims).map(({ kind, name, text }) => ({ kind, name, text }));
      const { dictionary, encoder } = compileLanguage(words, statements);
      this.trim(() => true, MAX_WORDS - words.length);
      kept.words = words.length;
      return { variety, revision, dictionary, encoder, statements, words: words.length };
    };
    const kept: Kept = { language: this.loading.then(load) };
    this.loading = kept.language.then(
      () => undefined,
      () => this.kept.delete(key),
    );
    return kept;
  }

  /** Forgets some of the loaded ones, the least recently used first, until they have no more than so many words. */
  private trim(concerns: (key: string) => boolean, room: number): void {
    let count = 1;
    for (const [key, { words }] of [...this.kept].reverse()) {
      if (words === undefined || !concerns(key)) continue;
      if (words > room || ++count > MOST_LANGUAGES) this.kept.delete(key);
      else room -= words;
    }
  }
}
