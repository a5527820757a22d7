/** Makes a value a parameter of the statement that is being written, and gives its placeholder. */
export type Bind = (value: unknown) => string;

/** The parameters of a statement that is put together from parts. The revision is $1. */
export function parameters(revision: number): { values: unknown[]; bind: Bind } {
  const values: unknown[] = [revision];
  return { values, bind: (value) => `$${values.push(value)}` };
}

/** A text as a `like` pattern that matches only itself. */
export function literally(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** SQL: the degraded text of `e` begins so. */
export function beginsWith(beginnings: string[], bind: Bind): string {
  return `(${beginnings.map((beginning) => `e.degraded like ${bind(`${literally(beginning)}%`)}`).join(' or ')})`;
}

/** SQL: the degraded text of `e` ends so. */
export function endsWith(ending: string, bind: Bind): string {
  return `reverse(e.degraded) like ${bind(`${literally(Array.from(ending).reverse().join(''))}%`)}`;
}

/** SQL: the row of this alias is in the variety, if one is wanted. */
export function within(alias: string, variety: string | undefined, bind: Bind): string {
  return variety === undefined ? 'true' : `${alias}.variety = ${bind(variety)}`;
}
