import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addTextsCommands(_text: Parent, _session: Session): void {}
