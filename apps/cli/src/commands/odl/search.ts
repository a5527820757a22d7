import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addSearchCommands(_odl: Parent, _session: Session): void {}
