import type { DocumentKind } from '#lexicon';
import { checkScripts } from './check.js';
import { conventionOf } from './convention.js';
import { compile, FEATURES, SCRIPT, type ScriptDocument } from './stored.js';

export const SCRIPT_KEY = 'script';

export const scripts: DocumentKind<ScriptDocument> = {
  name: SCRIPT,
  owner: 'variety',
  events: { asserted: 'OdlScriptAsserted', retracted: 'OdlScriptRetracted' },
  keyOf: () => SCRIPT_KEY,
  titleOf: () => 'ODL script',
  check: checkScripts,
  convention: { variable: FEATURES, of: (content) => conventionOf(() => compile(content)) },
};
