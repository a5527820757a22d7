import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addLexiconCommands(_tsdb: Parent, _session: Session): void {}
