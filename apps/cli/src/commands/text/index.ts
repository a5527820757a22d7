import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { addEvalCommands } from './eval.js';
import { addFactsCommands } from './facts.js';
import { addKnowledgeCommands } from './knowledge.js';
import { addTaggingCommands } from './tagging.js';
import { addTextsCommands } from './texts.js';
import { addUsesCommands } from './uses.js';

export function addTextCommands(program: Parent, session: Session): void {
  const text = program.command('text').description('texts, encoded against the lexicon, and what they attest');
  addKnowledgeCommands(text, session);
  addTextsCommands(text, session);
  addEvalCommands(text, session);
  addTaggingCommands(text, session);
  addUsesCommands(text, session);
  addFactsCommands(text, session);
}
