import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addDexonlineCommands(_paradigm: Parent, _session: Session): void {}
