import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

const CONVENTIONS = {
  data: { variable: 'XDG_DATA_HOME', unix: '.local/share', macOS: 'Library/Application Support', windows: 'Data' },
  cache: { variable: 'XDG_CACHE_HOME', unix: '.cache', macOS: 'Library/Caches', windows: 'Cache' },
};

/** Where the operating system expects Lexledger to keep this user's files. */
export function userFolder(kind: keyof typeof CONVENTIONS): string {
  const { variable, unix, macOS, windows } = CONVENTIONS[kind];
  const chosen = process.env[variable];
  // The XDG specification says to ignore a relative path.
  if (chosen && isAbsolute(chosen)) return join(chosen, 'lexledger');
  if (process.platform === 'win32') {
    return join(process.env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'lexledger', windows);
  }
  return join(homedir(), process.platform === 'darwin' ? macOS : unix, 'lexledger');
}
