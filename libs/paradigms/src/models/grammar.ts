import { held, type View } from '#ledger';
import { Grammar } from '../engine/index.js';
import { MODEL, MODEL_TYPE, type Model, type ModelType } from './model.js';

export { Grammar };

/** A variety's types and models at the view's revision. */
export function loadGrammar(view: View, variety: string): Promise<Grammar> {
  return grammarIn(`(select * from documents d where ${held('d')})`, view, variety);
}

/** `documents` is SQL for the documents to choose from, in which $1 is the view's revision. */
export async function grammarIn(documents: string, { sql, revision }: View, variety: string): Promise<Grammar> {
  const statement = `select content from ${documents} d where kind = $2 and owner = $3 order by key`;
  const contents = async <Content>(kind: string) =>
    (await sql.rows<{ content: Content }>(statement, [revision, kind, variety])).map(({ content }) => content);
  return new Grammar(await contents<ModelType>(MODEL_TYPE), await contents<Model>(MODEL));
}
