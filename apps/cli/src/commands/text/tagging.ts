import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addTaggingCommands(_text: Parent, _session: Session): void {}
