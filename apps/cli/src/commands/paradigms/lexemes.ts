import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addLexemesCommands(_paradigm: Parent, _session: Session): void {}
