import { held as heldAt } from '#ledger';

/** A piece of a statement. Whatever is set into one that is not itself a fragment is sent as a parameter. */
export class Fragment {
  constructor(
    private readonly texts: readonly string[],
    private readonly values: unknown[] = [],
  ) {}

  /** Gives the SQL, and adds its values to the statement's parameters. */
  render(parameters: unknown[]): string {
    return this.texts.reduce((rendered, text, index) => {
      const value = this.values[index - 1];
      return rendered + (value instanceof Fragment ? value.render(parameters) : `$${parameters.push(value)}`) + text;
    });
  }
}

export function sql(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  return new Fragment(texts, values);
}

/** Only for SQL that stands in the source. */
export function raw(text: string): Fragment {
  return new Fragment([text]);
}

export function joined(fragments: Fragment[], separator = ', '): Fragment {
  return new Fragment([...fragments.map((_, index) => (index === 0 ? '' : separator)), ''], fragments);
}

export function all(conditions: Fragment[]): Fragment {
  return sql`(${joined([sql`true`, ...conditions], ') and (')})`;
}

export function some(conditions: Fragment[]): Fragment {
  return sql`((${joined([sql`false`, ...conditions], ') or (')}))`;
}

/** The row of this alias holds at the revision that was asked for. */
export function held(alias: string): Fragment {
  return raw(heldAt(alias));
}

/** The one column of a query, as a list. The driver would give the members of a `bigint[]` as texts. */
export function listed(query: Fragment): Fragment {
  return sql`to_json(array(${query}))`;
}
