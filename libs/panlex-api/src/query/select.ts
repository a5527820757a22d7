import { degrade } from '#lexicon';
import { invalid, missing } from '../errors.js';
import { LIMITS } from '../limits.js';
import {
  AnyText,
  DegradedTexts,
  hasAny,
  integer,
  listOf,
  optional,
  refuseOthers,
  type Parameters,
} from '../parameters.js';
import { orderOf } from './order.js';
import { all, joined, raw, sql, type Fragment } from './sql.js';
import { conditionsOf, type Field, type ResultType, type Row } from './type.js';

/** Runs a statement at the revision that was asked for. */
export type Read = <Result extends object>(statement: Fragment) => Promise<Result[]>;

export const SHAPING = ['include', 'exclude'];
const PAGING = ['limit', 'offset', 'sort', 'after'];

/** The rows of a type that some parameters ask for. */
export class Selection {
  private readonly type: ResultType;
  private readonly filterNames: string[];

  constructor(
    private readonly read: Read,
    type: ResultType,
    private readonly parameters: Parameters,
  ) {
    this.type = type.adapt?.(parameters) ?? type;
    const { filters, degradedFilter, applied = [] } = this.type;
    this.filterNames = [...applied, ...Object.keys(filters), ...(degradedFilter ? [degradedFilter] : [])];
  }

  async count(): Promise<number> {
    this.allow([]);
    const [row] = await this.read<{ count: number }>(sql`select count(*) ${await this.matching()}`);
    return row?.count ?? 0;
  }

  async page(): Promise<Row[]> {
    this.allow([...SHAPING, ...PAGING]);
    const { available, shown } = this.fields();
    const order = orderOf(this.type, available, this.parameters);
    const window = this.window();
    // The fields are worked out in a second step, and so not for the rows that are sorted away or skipped.
    const rows = await this.read<Row>(sql`
      select ${joined(shown.map(([name, { value }]) => sql`${value} as "${raw(name)}"`))}
      from (select r.* ${await this.matching()} and ${all(order.conditions)} order by ${order.by} ${window}) r
      order by ${order.by}`);
    for (const [name, { finish }] of shown) if (finish) for (const row of rows) row[name] = finish(row[name] as never);
    return rows;
  }

  private allow(others: string[]): void {
    refuseOthers('parameter', Object.keys(this.parameters), [...this.filterNames, ...others], this.type.unsupported);
  }

  private fields(): { available: Record<string, Field>; shown: [string, Field][] } {
    const { fields, includes, unsupported } = this.type;
    const include = optional(this.parameters, 'include', listOf(AnyText)) ?? [];
    refuseOthers('include', include, Object.keys(includes), unsupported);
    const included = Object.entries(includes).filter(([name]) => include.includes(name));
    const available = { ...fields, ...Object.fromEntries(included) };
    const exclude = optional(this.parameters, 'exclude', listOf(AnyText)) ?? [];
    refuseOthers('exclude', exclude, Object.keys(available));
    return { available, shown: Object.entries(available).filter(([name]) => !exclude.includes(name)) };
  }

  private window(): Fragment {
    const { name, few } = this.type;
    const limit = optional(this.parameters, 'limit', integer(few ? 0 : 1)) ?? LIMITS.rows;
    const offset = optional(this.parameters, 'offset', integer(0, LIMITS.offset)) ?? 0;
    if (!few && hasAny(this.parameters, ['offset', 'after']) && !hasAny(this.parameters, this.filterNames)) {
      throw missing(`On ${name}, offset and after need a search parameter, such as ${this.filterNames.join(', ')}.`);
    }
    return sql`limit ${limit === 0 ? null : Math.min(limit, LIMITS.rows)} offset ${offset}`;
  }

  private async matching(): Promise<Fragment> {
    const { rows, filters, degradedFilter } = this.type;
    const matching = sql`from (${rows}) r where ${all(conditionsOf(filters, this.parameters))}`;
    if (!degradedFilter || !(degradedFilter in this.parameters)) return matching;

    // PostgreSQL cannot degrade a text, so the texts that pass the other filters are brought here.
    const wanted = new Set(optional(this.parameters, degradedFilter, DegradedTexts));
    const most = LIMITS.textsDegraded;
    const candidates = await this.read<{ text: string }>(sql`select r.text ${matching} limit ${most + 1}`);
    if (candidates.length > most) {
      throw invalid(`${degradedFilter}: it can search up to ${most} texts. Add another filter, such as uid.`);
    }
    const texts = candidates.map(({ text }) => text).filter((text) => wanted.has(degrade(text)));
    return sql`${matching} and r.text = any(${[...new Set(texts)]})`;
  }
}
