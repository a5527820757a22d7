import type { Parent } from '../options.js';
import type { Session } from '../session.js';

export function addSearchCommands(_program: Parent, _session: Session): void {}
