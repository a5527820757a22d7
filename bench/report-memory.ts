import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Loaded into a process with --import, to add its peak resident memory, in kilobytes, to a file. Threads count in it.
const file = process.env.PEAK_MEMORY_FILE;
if (file && isMainThread) process.on('exit', () => appendFileSync(file, `${process.resourceUsage().maxRSS}\n`));
