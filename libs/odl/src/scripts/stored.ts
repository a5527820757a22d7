import { LRUCache } from 'lru-cache';
import { Refusal, type VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { readScript, type Script } from '../language/index.js';

export const SCRIPT = 'odl-script';

export { FEATURES } from '#core';

/** A variety has one script, as it was written. */
export interface ScriptDocument {
  source: string;
}

const compiled = new LRUCache<string, Script>({ max: 50 });

/** Only a script without errors is ever stored. */
export function compile({ source }: ScriptDocument): Script {
  const script = compiled.get(source) ?? readScript(source).script;
  if (!script) throw new Error('A stored ODL script has errors');
  compiled.set(source, script);
  return script;
}

export async function findScript({ sql, revision }: View, variety: VarietyUid): Promise<Script | undefined> {
  const found = await sql.first<{ content: ScriptDocument }>(
    `select content from documents d where kind = $2 and owner = $3 and ${held('d')}`,
    [revision, SCRIPT, variety],
  );
  return found && compile(found.content);
}

export function noScript(variety: VarietyUid): Refusal {
  return new Refusal('not-found', 'unknown-odl-script', `${variety} has no ODL script. Its editors can set one.`);
}
