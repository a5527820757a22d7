import type { Place, VarietyUid } from '#core';
import { held, type Draft } from '#ledger';
import { scope } from '#registry';
import type { Holder } from './rules.js';

/** A change takes, or gives up, an expression of a variety that forbids ambiguity. */
export interface Claim {
  variety: VarietyUid;
  text: string;
  /** The change's number in its action. */
  change: number;
  meaning: number | null;
  place: Place;
  released: boolean;
}

export interface Contest {
  variety: VarietyUid;
  text: string;
  /** The meanings that keep the expression from before, then the changes that take it, in order. */
  holders: (Holder & { change: number | null })[];
}

const CONTESTS = `
  with holders as (
    select variety, text, change, meaning, place from claims where not released
    union all
    select a.variety, a.text, null, a.meaning, '{}'
    from (select distinct variety, text from claims where not released) wanted
    join assertions a using (variety, text)
    where a.kind = 'denotation' and a.approver = $2 and ${held('a')} and not exists (
      select from claims c where c.released and (c.meaning, c.variety, c.text) = (a.meaning, a.variety, a.text))
  )
  select variety, text,
         json_agg(json_build_object('change', change, 'meaning', meaning, 'place', place)
                  order by change nulls first) as holders
  from holders group by variety, text having count(*) > 1 order by min(change)`;

/** Ambiguity is a matter between meanings, and an action may have millions, so PostgreSQL compares their claims. */
export class Claims {
  private any = false;

  constructor(
    private readonly draft: Draft,
    private readonly approver: { label: string; id: number | null },
  ) {}

  async add(claims: Claim[]): Promise<void> {
    if (claims.length === 0) return;
    if (!this.any) {
      this.draft.reliesOn(scope.assertions(this.approver.label));
      await this.draft.sql.run(`create temporary table claims (
        variety text collate "C", text text collate "C", change int, meaning bigint, place json, released boolean
      ) on commit drop`);
    }
    this.any = true;
    const rows = claims.map((c) => [c.variety, c.text, c.change, c.meaning, JSON.stringify(c.place), c.released]);
    await this.draft.sql.copy('claims', [rows]);
  }

  /** The expressions that more than one meaning of the approver would have. */
  async *contests(): AsyncGenerator<Contest> {
    if (!this.any) return;
    await this.draft.sql.run('analyze claims');
    for await (const batch of this.draft.sql.cursor<Contest>(CONTESTS, [this.draft.revision, this.approver.id])) {
      yield* batch;
    }
  }

  async withdraw(changes: number[]): Promise<void> {
    await this.draft.sql.run('delete from claims where change = any($1)', [changes]);
  }
}
