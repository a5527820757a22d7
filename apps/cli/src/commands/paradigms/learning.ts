import type { Parent } from '../../options.js';
import type { Session } from '../../session.js';

export function addLearningCommands(_paradigm: Parent, _session: Session): void {}
