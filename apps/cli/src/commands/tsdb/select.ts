import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addSelectCommands(_tsdb: Parent, _session: Session): void {}
