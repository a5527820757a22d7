import { writeSync } from 'node:fs';

// Loaded into a server with --import. Its peak resident memory, in kilobytes, is its last line of output.
process.on('exit', () => writeSync(1, `${process.resourceUsage().maxRSS}\n`));
